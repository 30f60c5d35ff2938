import type { ReactNode } from 'react';
import { sum } from '../../../../domain/money.js';
import type { OrderView } from '../../../../domain/orders/view.js';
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
    if (what === 'lines' && lines.length === 0) throw new Error('Say how many of which dish.');
    const body = { reason, ...{ all: {}, lines: { lines }, amount: { amount } }[what] };
    const { status, parts } = await call('POST', `/orders/${order.id}/refunds`, {
      body,
    });
    if (status === 'failed') {
      const back = sum(parts.map((part) => (part.status === 'succeeded' ? part.amount : 0)));
      const rest = sum(parts.map((part) => part.amount)) - back;
      const refused =
        back === 0 ? 'this refund' : `${money(rest)} of this refund; ${money(back)} went back`;
      const again =
        back > 0 && what === 'lines' ? ` Sending it again tries only the ${money(rest)}.` : '';
      throw new Error(
        `The payment provider refused ${refused}. There is a case for it, under Today.${again}`,
      );
    }
    onClose();
  }

  return (
    <Sheet
      title={`Refund order ${order.number}`}
      about="It goes back the way it was paid, and cannot be undone."
      onClose={onClose}
    >
      <Form<Values>
        initial={{ what: 'all', quantities: [] }}
        label="Send the refund"
        submit={refund}
      >
        {({ what }) => (
          <>
            <ChoiceField
              name="what"
              label="Give back"
              options={optionsOf({
                all: `All that is left: ${left}`,
                lines: 'Some dishes',
                amount: 'An amount',
              })}
            />
            {what === 'amount' && (
              <MoneyField name="amount" label="Amount" description={`At most ${left}.`} />
            )}
            {what === 'lines' &&
              order.lines.map(({ id, name, quantity, total }, index) => (
                <NumberField
                  key={id}
                  name={`quantities.${index}`}
                  label={name}
                  description={`How many? The guest paid ${money(total)} for ${quantity}.`}
                  optional="absent"
                />
              ))}
            <TextField name="reason" label="Reason" optional="absent" />
          </>
        )}
      </Form>
    </Sheet>
  );
}
