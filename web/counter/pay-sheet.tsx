import { Button, SegmentedControl } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import { useRef, useState, type ReactNode } from 'react';
import type { Payment } from '../../domain/checkout/tenders.js';
import type { OrderView } from '../../domain/order/view.js';
import { useAttempt } from '../api/use-attempt.js';
import { money } from '../format/money.js';
import { Failure } from '../ordering/failure.js';
import { Sheet } from '../ordering/sheet.js';
import { amountOf } from '../paying/amount-input.js';
import { NewCard, type CardSource } from '../paying/card-entry.js';
import { CashGiven } from './cash-given.js';
import { amountFor, shareAfter, SharePicker, type Share } from './share.js';
import type { Till } from './till.js';

const METHODS = [
  { value: 'cash', label: 'Cash' },
  { value: 'card', label: 'Card' },
];

interface Props {
  till: Till;
  order: OrderView;
  method: Payment['method'];
  onClose: () => void;
}

/** Takes what is due, in as many parts as the guests like, and closes once nothing is left. */
export function PaySheet({ till, order: opened, method: first, onClose }: Props): ReactNode {
  const { staff, pass, location } = till;
  const queries = useQueryClient();
  const [answered, setAnswered] = useState(opened);
  const [method, setMethod] = useState<string>(first);
  const [share, setShare] = useState<Share>({ by: 'all' });
  const [typed, setTyped] = useState('');
  const [taken, setTaken] = useState({ count: 0, text: '' });
  const [sent, setSent] = useState({ amount: 0, change: 0 });
  const card = useRef<CardSource>(null);

  const { id, number, currency, cashDue } = [opened, ...pass.orders].reduce(
    (newest, each) => (each.id === newest.id && each.version > newest.version ? each : newest),
    answered,
  );
  const due = Math.max(0, cashDue);
  const amount = amountFor(share, due, currency);
  const given = method === 'cash' && typed !== '' ? amountOf(typed, currency) : amount;

  const taking = useAttempt(
    async (): Promise<Payment> => {
      setSent({ amount, change: given - amount });
      if (!card.current) return { method: 'cash', amount };
      const token = await card.current.token({ amount, currency, isKeyedIn: true });
      return { method: 'card', token, amount };
    },
    (payment, key) => staff.takePayment(id, payment, key),
    {
      onDone(order) {
        void queries.invalidateQueries({ queryKey: ['orders'] });
        if (order.cashDue <= 0) onClose();
        const change = sent.change > 0 ? `, with ${money(sent.change, currency)} change` : '';
        setTaken({
          count: taken.count + 1,
          text: `Took ${money(sent.amount, currency)}${change}.`,
        });
        setAnswered(order);
        setShare(shareAfter(share));
        setTyped('');
      },
    },
  );
  const { isPending, isUnanswered } = taking;
  const isPayable = amount > 0 && amount <= due && given >= amount;
  const shown = money(isPending ? sent.amount : amount, currency);

  return (
    <Sheet title={`Order ${number}: ${money(due, currency)} to pay`} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (isPayable || isUnanswered) taking.send();
        }}
      >
        <p role="status" className="description" hidden={!taken.text}>
          ✓ {taken.text}
        </p>
        <fieldset className="pay-form" disabled={isPending || isUnanswered}>
          <SharePicker share={share} due={due} currency={currency} onChange={setShare} />
          <SegmentedControl
            size="md"
            aria-label="Paid by"
            data={METHODS}
            value={method}
            onChange={setMethod}
          />
          {method === 'cash' ? (
            <CashGiven
              due={amount}
              given={given}
              currency={currency}
              typed={typed}
              onChange={setTyped}
            />
          ) : (
            // Each guest starts with empty fields, so that nobody's card pays twice.
            <NewCard key={taken.count} ref={card} fields={location.cardFields} />
          )}
        </fieldset>
        <div className="sheet-foot">
          <Failure error={taking.error} />
          <Button
            type="submit"
            size="lg"
            flex={1}
            disabled={!isPayable && !isUnanswered && !isPending}
            loading={isPending}
          >
            {isUnanswered
              ? 'Try again'
              : method === 'cash'
                ? `Take ${shown} in cash`
                : `Charge ${shown}`}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
