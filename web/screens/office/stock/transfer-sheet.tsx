import type { ReactNode } from 'react';
import type { IngredientView } from '../../../../schemas/stock.js';
import { ApiError } from '../../../shared/api/client.js';
import { BULK, quantityText } from '../../../shared/format/quantity.js';
import type { BodyOf } from '../../../shared/api/contract.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useRead } from '../kit/data.js';
import { ChoiceField, named, NumberField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Sheet } from '../kit/page.js';
import { unitOptions } from './quantities.js';

export function TransferSheet({
  item,
  onClose,
}: {
  item: IngredientView;
  onClose: () => void;
}): ReactNode {
  const { call, place, places } = useOffice();
  return (
    <Sheet
      title={t('Transfer {name}', { name: item.name })}
      about={t('Available here: {available}', {
        available: quantityText(item.available, item.unit),
      })}
      onClose={onClose}
    >
      <Form<BodyOf<'POST', `ingredients/${string}/transfers`>>
        initial={{ to: '', unit: BULK[item.unit].measure }}
        label={t('Transfer')}
        submit={(body) => call('POST', `ingredients/${item.id}/transfers`, { body }).then(onClose)}
      >
        {({ to }) => (
          <>
            <ChoiceField
              name="to"
              label={t('location|To')}
              options={named(places.filter(({ id }) => id !== place.id))}
            />
            {to && <Destination item={item} to={to} />}
            <Row>
              <NumberField name="quantity" label={t('Quantity')} decimals={3} />
              <ChoiceField name="unit" label={t('Unit')} options={unitOptions(item)} />
            </Row>
          </>
        )}
      </Form>
    </Sheet>
  );
}

function Destination({ item, to }: { item: IngredientView; to: string }): ReactNode {
  const { call } = useOffice();
  const path = `/locations/${to}/ingredients/${item.id}` as const;
  const { data: theirs, error } = useRead(path);
  if (theirs)
    return (
      <p>
        {t('It arrives as {name}. On hand there: {onHand}', {
          name: theirs.name,
          onHand: quantityText(theirs.onHand, theirs.unit),
        })}
      </p>
    );
  if (!(error instanceof ApiError) || error.refusal.code !== 'not_found') return null;

  const { name, unit, purchaseUnits, allergens } = item;
  const body = { name, unit, purchaseUnits, allergens };
  return (
    <div className="note heading">
      {t('That location does not stock {name} yet.', { name })}
      <Action run={() => call('PUT', path, { body, ifRevision: 'none' })}>
        {t('Add it there')}
      </Action>
    </div>
  );
}
