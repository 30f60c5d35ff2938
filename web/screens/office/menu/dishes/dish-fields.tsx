import { Autocomplete } from '@mantine/core';
import type { ReactNode } from 'react';
import { combine, contradictions } from '../../../../../domain/menu/allergens.js';
import { repeated } from '../../../../../domain/menu/check-menu.js';
import {
  categoriesInOrder,
  groupsOf,
  type Dish,
  type Menu,
  type Variant,
} from '../../../../../domain/menu/menu.js';
import type { Pantry } from '../../../../../domain/stock/ingredient.js';
import { allergensIn } from '../../../../../domain/stock/prepared.js';
import { en } from '../../../../shared/words/en.js';
import { useAll } from '../../kit/data.js';
import {
  CheckField,
  ChoiceField,
  ChoicesField,
  MoneyField,
  named,
  NumberField,
  TextField,
} from '../../kit/fields.js';
import { Objection, useField } from '../../kit/form.js';
import { freshId, HoursField, ListField, OptionalPart, Row } from '../../kit/groups.js';
import { useOffice } from '../../kit/office.js';
import { counted } from '../../words.js';
import { ItemArrows } from '../arrows.js';
import { ALLERGEN_OPTIONS, DIET_OPTIONS, dishOptions, including } from '../choices.js';
import { Costs } from '../costs.js';
import { pantryOf } from '../costs.js';
import { GroupUsesField } from './option-fields.js';
import { Part } from './part.js';
import { PictureField } from './picture-field.js';
import { RecipeField } from './recipe-field.js';
import { hoursInWords, some } from '../words.js';

interface Props {
  menu: Menu;
  values: Dish;
}

export function DishFields({ menu, values: dish }: Props): ReactNode {
  const names = (things: { name: string }[]): string => some(things.map(({ name }) => name));
  const parts = dish.components.flatMap(({ item }) => menu.entries.dish.get(item) ?? []);
  const sizeTwice = repeated(dish.variants.map(({ name }) => name.trim().toLowerCase()));
  const pantry = pantryOf(useAll('ingredients').data);
  const allergens =
    dish.allergens && (some(dish.allergens.map((id) => en.allergens[id])) || 'None');
  return (
    <>
      <TextField name="name" label="Name" />
      <Row>
        {dish.variants.length === 0 && <MoneyField name="price" label="Price" />}
        <CategoryField menu={menu} />
      </Row>
      <TextField name="description" label="Description" type="long" optional="null" />
      <PictureField name="image" />
      <CheckField
        name="hidden"
        label="Hidden from guests"
        description="It can still be part of a meal."
      />
      <Part title="Sizes" holds={names(dish.variants)}>
        <Sizes price={dish.price} />
      </Part>
      <Objection>
        {sizeTwice && `Two sizes are called “${sizeTwice}”, and a guest could not tell them apart.`}
      </Objection>
      <Part title="Options" holds={names(groupsOf(menu, dish))}>
        <GroupUsesField within="" menu={menu} depth={1} />
      </Part>
      <Part title="Comes with" holds={names(parts)}>
        <p className="quiet">A meal always comes with these. Each is made at its own station.</p>
        <ListField name="components" noun="dish" blank={() => ({ item: '', quantity: 1 })}>
          {(at) => (
            <Row>
              <ChoiceField name={`${at}.item`} label="Dish" options={dishOptions(menu)} />
              <NumberField name={`${at}.quantity`} label="How many" />
            </Row>
          )}
        </ListField>
      </Part>
      <Part title="Allergens and diets" holds={allergens ?? 'Not declared'}>
        <OptionalPart
          name="allergens"
          label="Its allergens are declared"
          description="Declared with none ticked, it is shown as free of them."
          blank={[]}
        >
          <ChoicesField name="allergens" label="Contains" options={ALLERGEN_OPTIONS} />
        </OptionalPart>
        <ChoicesField name="diets" label="Suits" options={DIET_OPTIONS} />
      </Part>
      <Objection>{contradictionIn(dish, pantry)}</Objection>
      <Part
        title="Recipe, cost and margin"
        holds={dish.recipe.length > 0 ? counted(dish.recipe.length, 'ingredient') : ''}
      >
        <RecipeField name="recipe" label="Recipe" />
        <Costs dish={dish} menu={menu} />
      </Part>
      <Part title="When it is served" holds={hoursInWords(dish.hours)}>
        <HoursField name="hours" label="Only at certain times" />
      </Part>
      <Part title="Kitchen, tax and order">
        <Workings dish={dish} />
      </Part>
    </>
  );
}

/** Goes by what the dish declares, and by what its recipes' ingredients do. */
function contradictionIn(dish: Dish, pantry: Pantry): string | undefined {
  const recipes = [dish, ...dish.variants].flatMap(({ recipe }) => recipe);
  const held = combine([dish.allergens ?? [], allergensIn(pantry, recipes)]);
  const sentences = dish.diets.flatMap((diet) => {
    const found = contradictions(diet, held).map((id) => en.allergens[id]);
    return found.length > 0
      ? `It contains ${found.join(', ')}, so it is not ${en.diets[diet].toLowerCase()}.`
      : [];
  });
  return sentences.join(' ') || undefined;
}

function CategoryField({ menu }: { menu: Menu }): ReactNode {
  const { value, set, error } = useField<string | null>('category');
  return (
    <Autocomplete
      label="Category"
      placeholder="Choose one, or type a new one"
      limit={100}
      data={categoriesInOrder(menu).map(({ name }) => name)}
      value={value ?? ''}
      error={error}
      onChange={(name) => set(name || null)}
    />
  );
}

function Sizes({ price }: { price: number }): ReactNode {
  const blank = (): Variant => ({ id: freshId(), name: '', price, recipe: [] });
  return (
    <ListField name="variants" noun="size" blank={blank}>
      {(at, { name, recipe }) => (
        <>
          <Row>
            <TextField name={`${at}.name`} label="Size name" />
            <MoneyField name={`${at}.price`} label="Price" />
          </Row>
          <Part
            title="Its own recipe"
            holds={recipe.length > 0 ? counted(recipe.length, 'ingredient') : "Uses the dish's"}
          >
            <RecipeField name={`${at}.recipe`} label="Recipe of this size" />
          </Part>
          <ItemArrows at={at} name={name || 'this size'} />
        </>
      )}
    </ListField>
  );
}

function Workings({ dish }: { dish: Dish }): ReactNode {
  const { stations, tax } = useOffice().place;
  const stationOptions = including(
    named(stations),
    [dish.station, ...dish.otherStations],
    () => 'A removed station',
  );
  const classes = including(
    [],
    (tax.rates ?? []).map((rate) => rate.class ?? null),
    String,
  );
  return (
    <>
      <Row>
        <ChoiceField
          name="station"
          label="Station"
          optional="null"
          placeholder={`The first (${stations[0]?.name ?? 'none'})`}
          options={stationOptions}
        />
        <NumberField name="prepSeconds" label="Minutes to make" scale={60} decimals={2} />
      </Row>
      {stationOptions.length > 1 && (
        <ChoicesField
          name="otherStations"
          label="Can also be made at"
          description="It goes to whichever has the least work."
          options={stationOptions}
        />
      )}
      <Row>
        <ChoiceField
          name="taxClass"
          label="Tax class"
          description="Classes come from the location's tax rates"
          optional="null"
          placeholder={`The usual rate (${tax.percent}%)`}
          options={including(classes, [dish.taxClass], (name) => `${name} (has no rate)`)}
        />
        <NumberField
          name="position"
          label="Place in its category"
          description="Lower numbers come first"
          optional="absent"
        />
      </Row>
    </>
  );
}
