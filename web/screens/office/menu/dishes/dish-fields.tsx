import { Autocomplete, Checkbox } from '@mantine/core';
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
import { t } from '../../../../shared/words/translate.js';
import { ALLERGEN_NAMES } from '../../../../shared/words/words.js';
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
import { NutritionFields } from '../../kit/nutrition-fields.js';
import { useOffice } from '../../kit/office.js';
import { ItemArrows } from '../arrows.js';
import { ALLERGEN_OPTIONS, DIET_OPTIONS, dishOptions, including } from '../choices.js';
import { Costs } from '../costs.js';
import { pantryOf } from '../costs.js';
import { BarcodesField } from './barcodes-field.js';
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
    dish.allergens && (some(dish.allergens.map((id) => ALLERGEN_NAMES[id])) || t('None'));
  return (
    <>
      <TextField name="name" label={t('Name')} />
      <Row>
        {dish.variants.length === 0 && (
          <MoneyField name="price" label={t(dish.soldByWeight ? 'Price of a kilogram' : 'Price')} />
        )}
        <CategoryField menu={menu} />
      </Row>
      <TextField name="description" label={t('Description')} type="long" optional="null" />
      <PictureField name="image" />
      <CheckField
        name="hidden"
        label={t('Hidden from guests')}
        description={t('It can still be part of a meal.')}
      />
      <Part title={t('Sizes')} holds={names(dish.variants)}>
        <Sizes price={dish.price} />
      </Part>
      <Objection>
        {sizeTwice &&
          t('Two sizes are called “{name}”, and a guest could not tell them apart.', {
            name: sizeTwice,
          })}
      </Objection>
      <Part title={t('Options')} holds={names(groupsOf(menu, dish))}>
        <GroupUsesField within="" menu={menu} depth={1} />
      </Part>
      <Part title={t('Comes with')} holds={names(parts)}>
        <p className="quiet">
          {t('A meal always comes with these. Each is made at its own station.')}
        </p>
        <ListField name="components" noun={t('dish')} blank={() => ({ item: '', quantity: 1 })}>
          {(at) => (
            <Row>
              <ChoiceField name={`${at}.item`} label={t('Dish')} options={dishOptions(menu)} />
              <NumberField name={`${at}.quantity`} label={t('How many')} />
            </Row>
          )}
        </ListField>
      </Part>
      <Part title={t('Allergens and diets')} holds={allergens ?? t('Not declared')}>
        <OptionalPart
          name="allergens"
          label={t('Its allergens are declared')}
          description={t('Declared with none ticked, it is shown as free of them.')}
          blank={[]}
        >
          <ChoicesField name="allergens" label={t('Contains')} options={ALLERGEN_OPTIONS} />
        </OptionalPart>
        <ChoicesField name="diets" label={t('Suits')} options={DIET_OPTIONS} />
      </Part>
      <Objection>{contradictionIn(dish, pantry)}</Objection>
      <Part
        title={t('Recipe, cost and margin')}
        holds={
          dish.recipe.length > 0
            ? t('{count, plural, one {# ingredient} other {# ingredients}}', {
                count: dish.recipe.length,
              })
            : ''
        }
      >
        <RecipeField name="recipe" label={t('Recipe')} />
        <Costs dish={dish} menu={menu} />
      </Part>
      <Part title={t('Nutrition')}>
        <NutritionFields
          label={t('Its nutrition is entered here')}
          description={t(
            'For a portion, or for 100 g if it is weighed. Otherwise it is summed from the recipe.',
          )}
        />
      </Part>
      <Part title={t('Barcodes and weight')} holds={some(dish.barcodes ?? [])}>
        <BarcodesField name="barcodes" />
        <CheckField
          name="soldByWeight"
          label={t('Sold by weight')}
          description={t(
            'Its price and recipe are for a kilogram. For a scale’s labels, give its item number as a barcode.',
          )}
        />
        {dish.soldByWeight && (
          <NumberField
            name="tareGrams"
            label={t('Its container weighs')}
            suffix="g"
            optional="absent"
          />
        )}
      </Part>
      <Part title={t('When it is served')} holds={hoursInWords(dish.hours)}>
        <HoursField name="hours" label={t('Only at certain times')} />
      </Part>
      <Part title={t('Kitchen, tax and order')}>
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
    const found = contradictions(diet, held).map((id) => ALLERGEN_NAMES[id]);
    return found.length > 0
      ? t(
          'It contains {allergens}, so it is not {diet, select, vegetarian {vegetarian} vegan {vegan} gluten_free {gluten-free} dairy_free {dairy-free} halal {halal} kosher {kosher} other {{diet}}}.',
          { allergens: found, diet },
        )
      : [];
  });
  return sentences.join(' ') || undefined;
}

function CategoryField({ menu }: { menu: Menu }): ReactNode {
  const { value, set, error } = useField<string | null>('category');
  return (
    <Autocomplete
      label={t('Category')}
      placeholder={t('Choose one, or type a new one')}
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
    <ListField name="variants" noun={t('size')} blank={blank}>
      {(at, { name, recipe }) => (
        <>
          <Row>
            <TextField name={`${at}.name`} label={t('Size name')} />
            <MoneyField name={`${at}.price`} label={t('Price')} />
          </Row>
          <Part
            title={t('Its own recipe')}
            holds={
              recipe.length > 0
                ? t('{count, plural, one {# ingredient} other {# ingredients}}', {
                    count: recipe.length,
                  })
                : t("Uses the dish's")
            }
          >
            <RecipeField name={`${at}.recipe`} label={t('Recipe of this size')} />
          </Part>
          <BarcodesField name={`${at}.barcodes`} />
          <ItemArrows at={at} name={name || t('this size')} />
        </>
      )}
    </ListField>
  );
}

function Workings({ dish }: { dish: Dish }): ReactNode {
  const { stations, tax } = useOffice().place;
  const needsKitchen = useField<boolean | undefined>('needsKitchen');
  const stationOptions = including(named(stations), [dish.station, ...dish.otherStations], () =>
    t('A removed station'),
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
          label={t('Station')}
          optional="null"
          placeholder={t('The first ({station})', { station: stations[0]?.name ?? t('none') })}
          options={stationOptions}
        />
        <NumberField name="prepSeconds" label={t('Minutes to make')} scale={60} decimals={2} />
      </Row>
      <Checkbox
        label={t('Needs no kitchen')}
        description={t('It makes no ticket, and at a till it is done once it is paid.')}
        checked={needsKitchen.value === false}
        onChange={({ target }) => needsKitchen.set(!target.checked)}
      />
      <CheckField
        name="hasOpenPrice"
        label={t('Open price')}
        description={t('A cashier types its price. Guests cannot order it.')}
      />
      {stationOptions.length > 1 && (
        <ChoicesField
          name="otherStations"
          label={t('Can also be made at')}
          description={t('It goes to whichever has the least work.')}
          options={stationOptions}
        />
      )}
      <Row>
        <ChoiceField
          name="taxClass"
          label={t('Tax class')}
          description={t("Classes come from the location's tax rates")}
          optional="null"
          placeholder={t('The usual rate ({percent}%)', { percent: tax.percent })}
          options={including(classes, [dish.taxClass], (name) =>
            t('{name} (has no rate)', { name }),
          )}
        />
        <NumberField
          name="position"
          label={t('Place in its category')}
          description={t('Lower numbers come first')}
          optional="absent"
        />
      </Row>
    </>
  );
}
