import { Button } from '@mantine/core';
import { useQueryClient } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Payment } from '../../../../domain/orders/checkout/tenders.js';
import type { OrderView } from '../../../../domain/orders/view.js';
import { useAttempt } from '../../../shared/api/use-attempt.js';
import { money } from '../../../shared/format/money.js';
import { useScanner } from '../../../shared/scanning/use-scanner.js';
import { Failure } from '../../../shared/theme/failure.js';
import { Sheet } from '../../../shared/theme/sheet.js';
import { t } from '../../../shared/words/translate.js';
import { MethodPicker } from '../../../shared/till/method-picker.js';
import { ReaderSheet } from '../../../shared/till/reader-sheet.js';
import { amountFor, shareAfter, SharePicker, type Share } from './share.js';
import type { Till } from '../../../shared/till/till.js';
import { useTender } from '../../../shared/till/use-tender.js';
import { AmountInput, amountOf } from '../../../shared/payments/amount-input.js';
import { inCoins } from '../../../../domain/payments/cash-rounding.js';

interface Props {
  till: Till;
  order: OrderView;
  method: Payment['method'];
  onClose: () => void;
}

/** Takes what is due, in as many parts as the guests like, and closes once nothing is left. */
export function PaySheet({ till, order: opened, method: first, onClose }: Props): ReactNode {
  const { cash, pass, remind } = till;
  const queries = useQueryClient();
  const [answered, setAnswered] = useState(opened);
  const [method, setMethod] = useState<string>(first);
  const [share, setShare] = useState<Share>({ by: 'all' });
  const [taken, setTaken] = useState('');
  const [typedTip, setTypedTip] = useState('');
  const [sent, setSent] = useState({ amount: 0, change: 0 });

  const newest = [opened, ...pass.orders].reduce(
    (best, each) => (each.id === best.id && each.version > best.version ? each : best),
    answered,
  );
  const { id, number, currency, cashDue, smallestCoin, atReader } = newest;
  const due = Math.max(0, cashDue);
  const amount = amountFor(share, due, currency);
  const tip = amountOf(typedTip, currency);
  const toTake =
    method === 'cash' && amount === due ? inCoins(amount + tip, smallestCoin) : amount + tip;
  const tender = useTender(till, method, toTake);
  useScanner((code) => {
    setMethod('value_account');
    tender.setCode(code);
  }, till.location.valueAccounts?.areTaken === true);

  const taking = useAttempt(
    async () => {
      setSent({ amount: toTake, change: tender.change });
      const payment = { ...(await tender.payment()), amount, tip: tip || undefined };
      if (payment.method !== 'reader') return cash.takePayment(id, payment);
      return cash.takeAtReader(id, payment, setAnswered).finally(() => {
        // A refusal comes without the order.
        setAnswered((order) => ({ ...order, atReader: undefined }));
      });
    },
    (order) => {
      void queries.invalidateQueries({ queryKey: ['orders'] });
      if (order.cashDue <= 0) onClose();
      remind(
        sent.change > 0
          ? t('Order {number}: {change} change', { number, change: money(sent.change, currency) })
          : null,
      );
      setTypedTip('');
      setTaken(
        t(sent.change > 0 ? 'Took {amount}, with {change} change.' : 'Took {amount}.', {
          amount: money(sent.amount, currency),
          change: money(sent.change, currency),
        }),
      );
      setAnswered(order);
      setShare(shareAfter(share));
      tender.clear();
    },
  );
  const { isPending } = taking;
  const isPayable = amount > 0 && amount <= due && tender.change >= 0;

  if (atReader)
    return <ReaderSheet till={till} order={newest} payment={atReader} onCancelled={setAnswered} />;
  return (
    <Sheet
      title={t('Order {number}: {amount} to pay', { number, amount: money(due, currency) })}
      onClose={onClose}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (isPayable) taking.send();
        }}
      >
        <p role="status" className="description" hidden={!taken}>
          ✓ {taken}
        </p>
        <fieldset className="pay-form" disabled={isPending}>
          <SharePicker share={share} due={due} currency={currency} onChange={setShare} />
          <MethodPicker till={till} method={method} onChange={setMethod} />
          {tender.fields}
          <AmountInput
            label={t('Tip, on top')}
            currency={currency}
            value={typedTip}
            onChange={setTypedTip}
          />
        </fieldset>
        <div className="sheet-foot">
          <Failure error={taking.error} />
          <Button
            type="submit"
            size="lg"
            flex={1}
            disabled={!isPayable && !isPending}
            loading={isPending}
          >
            {tender.labelFor(isPending ? sent.amount : toTake)}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
