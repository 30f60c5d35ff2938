import type { ReactNode } from 'react';
import { sum } from '../../../../domain/money.js';
import type { OrderView } from '../../../../domain/orders/view.js';
import { t } from '../../../shared/words/translate.js';
import { ChoiceField, MoneyField, NumberField, optionsOf, TextField } from '../kit/fields.js';
import { Form } from '../kit/form.js';
import { useOffice } from '../kit/office.js';
import { Sheet } from '../kit/page.js';

interface Values {
  what: 'all' | 'lines' | 'amount';
  quantities: (number | undefined)[];
  amount?: number;
  reason?: string;
}

export function RefundSheet({
  order,
  onClose,
}: {
  order: OrderView;
  onClose: () => void;
}): ReactNode {
  const { call, money } = useOffice();
  const left = money(order.payment.captured - order.payment.refunded);

  async function refund({ what, quantities, amount, reason }: Values): Promise<void> {
    const lines = order.lines
      .map(({ id }, index) => ({ id, quantity: quantities[index] ?? 0 }))
      .filter(({ quantity }) => quantity);
    if (what === 'lines' && lines.length === 0) throw new Error(t('Say how many of which dish.'));
    const body = { reason, ...{ all: {}, lines: { lines }, amount: { amount } }[what] };
    const { status, parts } = await call('POST', `/orders/${order.id}/refunds`, {
      body,
    });
    if (status === 'failed') {
      const back = sum(parts.map((part) => (part.status === 'succeeded' ? part.amount : 0)));
      const rest = sum(parts.map((part) => part.amount)) - back;
      const refused = t(
        back === 0
          ? 'The payment provider refused this refund. There is a case for it, under Today.'
          : 'The payment provider refused {amount} of this refund; {refunded} went back. There is a case for it, under Today.',
        { amount: money(rest), refunded: money(back) },
      );
      const again = t('Sending it again tries only the {amount}.', { amount: money(rest) });
      throw new Error(back > 0 && what === 'lines' ? `${refused} ${again}` : refused);
    }
    onClose();
  }

  return (
    <Sheet
      title={t('Refund order {number}', { number: order.number })}
      about={t('It goes back the way it was paid, and cannot be undone.')}
      onClose={onClose}
    >
      <Form<Values>
        initial={{ what: 'all', quantities: [] }}
        label={t('Send the refund')}
        submit={refund}
      >
        {({ what }) => (
          <>
            <ChoiceField
              name="what"
              label={t('Give back')}
              options={optionsOf({
                all: t('All that is left: {amount}', { amount: left }),
                lines: t('Some dishes'),
                amount: t('An amount'),
              })}
            />
            {what === 'amount' && (
              <MoneyField
                name="amount"
                label={t('Amount')}
                description={t('At most {amount}.', { amount: left })}
              />
            )}
            {what === 'lines' &&
              order.lines.map(({ id, name, quantity, total }, index) => (
                <NumberField
                  key={id}
                  name={`quantities.${index}`}
                  label={name}
                  description={t('How many? The guest paid {total} for {quantity}.', {
                    total: money(total),
                    quantity,
                  })}
                  optional="absent"
                />
              ))}
            <TextField name="reason" label={t('Reason')} optional="absent" />
          </>
        )}
      </Form>
    </Sheet>
  );
}
