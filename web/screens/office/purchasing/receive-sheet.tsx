import type { ReactNode } from 'react';
import type { PurchaseView } from '../../../../schemas/purchasing.js';
import { numeral } from '../../../shared/format/quantity.js';
import { t } from '../../../shared/words/translate.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Sheet } from '../kit/page.js';
import { filledIn, LineFields } from './line-fields.js';
import { packText } from '../stock/quantities.js';

export function ReceiveSheet({
  order,
  onClose,
}: {
  order: PurchaseView;
  onClose: () => void;
}): ReactNode {
  const { call } = useOffice();
  const due = order.lines.flatMap(
    ({ ingredient, name, pack, packPrice, packs: ordered, packsReceived }) => {
      const packs = Number((ordered - packsReceived).toFixed(3));
      const about = t('Due: {packs} × {pack}', { packs: numeral(packs), pack: packText(pack) });
      return packs > 0 ? [{ ingredient, name, about, packs, packPrice }] : [];
    },
  );

  return (
    <Sheet
      title={t('Receive {reference}', { reference: order.reference })}
      about={t('Change what differs from the delivery note. What has not come stays due.')}
      onClose={onClose}
    >
      <Form
        initial={{ rows: due }}
        label={t('Add to stock')}
        submit={async ({ rows }) => {
          const lines = filledIn(rows).map(({ ingredient, packs, packPrice }) => ({
            ingredient,
            packs,
            packPrice,
          }));
          if (lines.length === 0) throw new Error(t('Say how many packs have come.'));
          await call('POST', `purchase-orders/${order.id}/receipts`, { body: { lines } });
          onClose();
        }}
      >
        {({ rows }) => <LineFields rows={rows} isArrival />}
      </Form>
    </Sheet>
  );
}
