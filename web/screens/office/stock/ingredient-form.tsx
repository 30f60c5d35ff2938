import type { ReactNode } from 'react';
import {
  INGREDIENT_DEFAULTS,
  type IngredientDetails,
} from '../../../../domain/stock/ingredient.js';
import type { Unit } from '../../../../domain/stock/units.js';
import { BULK } from '../../../shared/format/quantity.js';
import { t } from '../../../shared/words/translate.js';
import { ALLERGEN_NAMES } from '../../../shared/words/words.js';
import { Creator, Editor } from '../kit/editor.js';
import { ChoiceField, ChoicesField, MoneyField, optionsOf, TextField } from '../kit/fields.js';
import { freshId, ListField, OptionalPart, Row } from '../kit/groups.js';
import { NutritionFields } from '../kit/nutrition-fields.js';
import { RecipeField } from '../menu/dishes/recipe-field.js';
import { idFor } from './data.js';
import { BulkField, PackFields } from './fields.js';

type Details = Omit<IngredientDetails, 'id'>;

const UNIT_OPTIONS = optionsOf({
  each: t('The piece'),
  g: t('Weight'),
  ml: t('Volume'),
} satisfies Record<Unit, string>);
const ALLERGEN_OPTIONS = optionsOf(ALLERGEN_NAMES);

export function NewIngredient(props: {
  others: IngredientDetails[];
  onSaved: (made: IngredientDetails) => void;
}): ReactNode {
  return (
    <Creator<Details, IngredientDetails>
      blank={{ name: '', unit: 'each', ...INGREDIENT_DEFAULTS }}
      path={({ name }) => `ingredients/${idFor(name, props.others)}`}
      onSaved={props.onSaved}
    >
      {({ unit }) => <Fields unit={unit} />}
    </Creator>
  );
}

export function IngredientEditor(props: {
  id: string;
  onSaved: () => void;
  beside: ReactNode;
}): ReactNode {
  const { id, ...rest } = props;
  return (
    <Editor<Details> {...rest} path={`ingredients/${id}`} toBody={detailsOf}>
      {({ unit }) => <Fields unit={unit} />}
    </Editor>
  );
}

function detailsOf(ingredient: Details): Details {
  const { name, unit, cost, purchaseUnits, allergens, lowAt, batch, nutrition } = ingredient;
  return { name, unit, cost, purchaseUnits, allergens, lowAt, batch, nutrition };
}

function Fields({ unit }: { unit: Unit }): ReactNode {
  const { measure, size } = BULK[unit];
  return (
    <>
      <TextField name="name" label={t('Name')} />
      <Row>
        <ChoiceField name="unit" label={t('Counted by')} options={UNIT_OPTIONS} />
        <BulkField name="lowAt" label={t('Low at')} unit={unit} optional="null" />
      </Row>
      <OptionalPart
        name="cost"
        label={t('Its cost is known')}
        description={t('A delivery with a price, or a batch, replaces it.')}
        blank={{ price: '', quantity: size }}
      >
        <Row>
          <MoneyField name="cost.price" label={t('Price')} />
          <BulkField name="cost.quantity" label={t('For how much')} unit={unit} />
        </Row>
      </OptionalPart>
      <OptionalPart
        name="allergens"
        label={t('Its allergens are known')}
        description={t('Dishes inherit them. Leave all unticked if it has none.')}
        blank={[]}
      >
        <ChoicesField name="allergens" label={t('Allergens')} options={ALLERGEN_OPTIONS} />
      </OptionalPart>
      <NutritionFields
        label={t('Its nutrition is known')}
        description={t('For 100 g, 100 ml or one piece.')}
      />
      <OptionalPart
        name="batch"
        label={t('We prepare it ourselves')}
        description={t('Such as a sauce, made in batches from other ingredients.')}
        blank={{ yield: size, recipe: [] }}
      >
        <BulkField name="batch.yield" label={t('One batch makes')} unit={unit} />
        <RecipeField name="batch.recipe" label={t('One batch takes')} />
      </OptionalPart>
      <ListField
        name="purchaseUnits"
        noun={t('pack')}
        label={t('Packs to count and receive it in')}
        blank={() => ({ id: freshId(), name: '', amount: 1, measure })}
      >
        {(at) => <PackFields at={at} unit={unit} />}
      </ListField>
    </>
  );
}
