import type { ReactNode } from 'react';
import type { IngredientDetails } from '../../../../domain/stock/ingredient.js';
import { t } from '../../../shared/words/translate.js';
import {
  CheckField,
  ChoiceField,
  ChoicesField,
  MoneyField,
  named,
  NumberField,
  TextField,
} from '../kit/fields.js';
import { useField } from '../kit/form.js';
import { ListField, Row, WEEKDAY_OPTIONS } from '../kit/groups.js';
import { Loaded } from '../kit/page.js';
import { useIngredients } from '../stock/data.js';
import { PackFields } from '../stock/fields.js';

const blankProduct = (): object => ({
  ingredient: '',
  code: null,
  pack: { name: '', amount: 1, measure: '' },
  packPrice: '',
  preferred: false,
});

export function SupplierFields(): ReactNode {
  return (
    <>
      <TextField name="name" label={t('Name')} />
      <Row>
        <TextField name="email" label={t('E-mail for orders')} type="email" optional="null" />
        <TextField name="customerNumber" label={t('Our customer number')} optional="null" />
      </Row>
      <ChoicesField name="deliveryDays" label={t('Delivers on')} options={WEEKDAY_OPTIONS} />
      <Row>
        <NumberField name="leadDays" label={t('Days to deliver')} />
        <TextField name="orderBy" label={t('Order by')} type="time" optional="null" />
        <NumberField name="coverDays" label={t('Days a delivery should last')} />
      </Row>
      <MoneyField
        name="approvalLimit"
        label={t('Approval limit')}
        description={t(
          'Up to this much in 24 hours is ordered without a manager, also by Hotpass itself. Only a manager can raise it.',
        )}
      />
      <Loaded reading={useIngredients()}>
        {(ingredients) => (
          <ListField name="products" noun={t('product')} label={t('Products')} blank={blankProduct}>
            {(at) => <ProductFields at={at} ingredients={ingredients} />}
          </ListField>
        )}
      </Loaded>
    </>
  );
}

function ProductFields({
  at,
  ingredients,
}: {
  at: string;
  ingredients: IngredientDetails[];
}): ReactNode {
  const { value: chosen } = useField<string>(`${at}.ingredient`);
  const { error } = useField(at);
  const bought = ingredients.filter(({ batch }) => !batch);
  const item = bought.find(({ id }) => id === chosen);
  return (
    <>
      <Row>
        <ChoiceField name={`${at}.ingredient`} label={t('Ingredient')} options={named(bought)} />
        <TextField name={`${at}.code`} label={t('Article number')} optional="null" />
        <MoneyField name={`${at}.packPrice`} label={t('Price of a pack')} />
      </Row>
      <PackFields at={`${at}.pack`} unit={item?.unit} />
      <CheckField name={`${at}.preferred`} label={t('Buy it here even if another is cheaper')} />
      {chosen && !item && (
        <p className="note">
          {t('Its ingredient was deleted or is now prepared. Choose another, or remove it.')}
        </p>
      )}
      {error && <p className="problem">{error}</p>}
    </>
  );
}
