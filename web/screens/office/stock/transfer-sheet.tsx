import type { ReactNode } from 'react';
import type { IngredientView } from '../../../../schemas/stock.js';
import { ApiError } from '../../../shared/api/client.js';
import { BULK, quantityText } from '../../../shared/format/quantity.js';
import type { BodyOf } from '../../../shared/api/contract.js';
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
      title={`Transfer ${item.name}`}
      about={`Available here: ${quantityText(item.available, item.unit)}`}
      onClose={onClose}
    >
      <Form<BodyOf<'POST', `ingredients/${string}/transfers`>>
        initial={{ to: '', unit: BULK[item.unit].measure }}
        label="Transfer"
        submit={(body) => call('POST', `ingredients/${item.id}/transfers`, { body }).then(onClose)}
      >
        {({ to }) => (
          <>
            <ChoiceField
              name="to"
              label="To"
              options={named(places.filter(({ id }) => id !== place.id))}
            />
            {to && <Destination item={item} to={to} />}
            <Row>
              <NumberField name="quantity" label="Quantity" decimals={3} />
              <ChoiceField name="unit" label="Unit" options={unitOptions(item)} />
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
        It arrives as {theirs.name}. On hand there: {quantityText(theirs.onHand, theirs.unit)}
      </p>
    );
  if (!(error instanceof ApiError) || error.refusal.code !== 'not_found') return null;

  const { name, unit, purchaseUnits, allergens } = item;
  const body = { name, unit, purchaseUnits, allergens };
  return (
    <div className="note heading">
      That location does not stock {name} yet.
      <Action run={() => call('PUT', path, { body, ifRevision: 'none' })}>Add it there</Action>
    </div>
  );
}
