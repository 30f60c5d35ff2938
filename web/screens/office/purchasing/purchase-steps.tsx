import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { PurchaseView } from '../../../../schemas/purchasing.js';
import { isOpen } from '../../../../domain/purchasing/purchase-order.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Sheet } from '../kit/page.js';
import { EditDraft } from './draft-sheets.js';
import { ReceiveSheet } from './receive-sheet.js';

const ENDINGS = {
  cancel: {
    label: t('Cancel order'),
    about: t('This cannot be undone. A supplier who may have the order is told.'),
  },
  close: {
    label: t('Close short'),
    about: t('What has come stays in stock, and the supplier is told to send no more.'),
  },
};

/** A sheet stays open when the order moves on, so that a retry keeps its key. */
export function Steps({ order }: { order: PurchaseView }): ReactNode {
  const { call, download, money } = useOffice();
  const [sheet, setSheet] = useState<'edit' | 'receive' | keyof typeof ENDINGS | null>(null);
  const close = (): void => setSheet(null);
  const { status, reference } = order;
  const path = `purchase-orders/${order.id}` as const;
  const step = (name: 'approve' | 'mark-sent' | keyof typeof ENDINGS, body = {}): Promise<void> =>
    call('POST', `${path}/${name}`, { body }).then(close);
  const ending = status === 'partly_received' ? 'close' : 'cancel';

  return (
    <>
      {status === 'draft' && (
        <>
          {/* A new total closes the question, so that nobody approves a sum that they have not read. */}
          <Action
            key={order.total}
            variant="filled"
            ask={t('Order for {total} from {supplier}?', {
              total: money(order.total),
              supplier: order.supplier.name,
            })}
            run={() => step('approve', { expectedTotal: order.total })}
          >
            {t('Approve')}
          </Action>
          <Button variant="default" onClick={() => setSheet('edit')}>
            {t('Edit')}
          </Button>
        </>
      )}
      {status !== 'draft' && isOpen(order) && (
        <Button onClick={() => setSheet('receive')}>{t('Receive')}</Button>
      )}
      {status === 'approved' && (
        <Action
          ask={t('Have you passed this order to the supplier yourself?')}
          run={() => step('mark-sent')}
        >
          {t('Mark as sent')}
        </Action>
      )}
      <Action run={() => download(`${path}/order.pdf`)}>{t('PDF')}</Action>
      {isOpen(order) && (
        <Button variant="default" onClick={() => setSheet(ending)}>
          {ENDINGS[ending].label}
        </Button>
      )}
      {sheet === 'edit' && <EditDraft order={order} onClose={close} />}
      {sheet === 'receive' && <ReceiveSheet order={order} onClose={close} />}
      {(sheet === 'cancel' || sheet === 'close') && (
        <Sheet
          title={`${ENDINGS[sheet].label}: ${reference}`}
          about={ENDINGS[sheet].about}
          onClose={close}
        >
          <Form
            initial={{ reason: null }}
            label={ENDINGS[sheet].label}
            submit={(body) => step(sheet, body)}
          >
            <TextField name="reason" label={t('Reason')} optional="null" />
          </Form>
        </Sheet>
      )}
    </>
  );
}
