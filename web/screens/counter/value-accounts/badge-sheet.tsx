import { Button } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { inCoins } from '../../../../domain/payments/cash-rounding.js';
import type { FundsView } from '../../../../schemas/value-accounts.js';
import type { PlacedOrder } from '../../../shared/api/guest-api.js';
import { useKept } from '../../../shared/api/storage.js';
import { useAttempt } from '../../../shared/api/use-attempt.js';
import { money } from '../../../shared/format/money.js';
import { useCheckout, type Checkout } from '../../../shared/orders/use-checkout.js';
import { AmountInput, amountOf } from '../../../shared/payments/amount-input.js';
import { BankCheck } from '../../../shared/payments/bank-check.js';
import { CardSheet } from '../../../shared/payments/card-sheet.js';
import { Failure } from '../../../shared/theme/failure.js';
import { Sheet } from '../../../shared/theme/sheet.js';
import { MethodPicker } from '../../../shared/till/method-picker.js';
import { ReceiptSheet } from '../../../shared/till/receipt-sheet.js';
import type { Till } from '../../../shared/till/till.js';
import { useTender } from '../../../shared/till/use-tender.js';
import { CodeField } from '../../../shared/value-accounts/code-field.js';
import { Funds } from '../../../shared/value-accounts/funds.js';
import { t } from '../../../shared/words/translate.js';
import { explain } from '../../../shared/words/words.js';

interface Props {
  till: Till;
  /** Null while it is closed, and empty if no code was scanned. */
  scanned: string | null;
  onClose: () => void;
}

/** Shows what is on a badge or gift card, tops it up, and sells a new gift card. */
export function BadgeSheet({ till, scanned, onClose }: Props): ReactNode {
  const { api, location, remind } = till;
  const [sold, setSold] = useKept<{ id: string; code: string } | null>(
    `new-gift-card.${location.id}`,
    null,
  );
  const [last, setLast] = useState<PlacedOrder | null>(null);
  // It lives here, above the sheet, so that a load goes on after a reload.
  const checkout = useCheckout(
    api,
    `counter.load.${location.id}`,
    (order) => {
      const amount = money(order.totals.total, order.currency);
      const loaded = order.settledAt
        ? t('{amount} is loaded.', { amount: money(order.payment.captured, order.currency) })
        : t('{amount} will be loaded once the card is charged.', { amount });
      const code =
        sold && sold.id === order.load?.id
          ? t('The gift card’s code is {code}. Write it down for the guest.', { code: sold.code })
          : '';
      remind(`${loaded} ${code}`.trim());
      setSold(null);
      setLast(order);
      onClose();
    },
    () => undefined,
  );
  if (checkout.atReader) return <CardSheet api={api} order={checkout.atReader} />;
  if (checkout.challenged)
    return (
      <BankCheck
        fields={location.cardFields}
        order={checkout.challenged}
        onAnswered={checkout.answered}
      />
    );
  if (scanned === null)
    return last && <ReceiptSheet till={till} order={last} onClose={() => setLast(null)} />;
  const close = (): void => {
    checkout.dismiss();
    onClose();
  };
  return (
    <Sheet title={t('Badges and gift cards')} onClose={close} isLocked={checkout.isPlacing}>
      <Finder key={scanned} till={till} scanned={scanned} checkout={checkout} onIssued={setSold} />
    </Sheet>
  );
}

interface FinderProps {
  till: Till;
  scanned: string;
  checkout: Checkout;
  onIssued: (card: { id: string; code: string }) => void;
}

function Finder({ till, scanned, checkout, onIssued }: FinderProps): ReactNode {
  const { api } = till;
  const [typed, setTyped] = useState(scanned);
  const [code, setCode] = useState(scanned);
  const found = useQuery({
    queryKey: ['funds', code],
    queryFn: () => api.lookUp(code),
    enabled: code !== '',
    gcTime: 0,
  });
  const issuing = useAttempt(
    () => api.issueGiftCard(typed.trim() || undefined),
    (card) => {
      onIssued(card);
      if (card.code === code) void found.refetch();
      setCode(card.code);
    },
  );
  if (found.data)
    return (
      <>
        <Funds account={found.data} />
        <LoadForm till={till} account={found.data} checkout={checkout} />
      </>
    );

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setCode(typed.trim());
      }}
    >
      {scanned === '' ? (
        <CodeField
          isOptional
          description={t('For a new gift card, scan a printed one, or leave this empty.')}
          value={typed}
          onChange={setTyped}
        />
      ) : (
        found.error && (
          <p className="description">{t('{code} is no dish on today’s menu.', { code })}</p>
        )
      )}
      <div className="sheet-foot">
        <Failure error={issuing.error ?? found.error} />
        {scanned === '' && (
          <Button
            size="lg"
            flex={1}
            variant="default"
            loading={issuing.isPending}
            onClick={issuing.send}
          >
            {t('New gift card')}
          </Button>
        )}
        {scanned === '' && (
          <Button
            type="submit"
            size="lg"
            flex={1}
            disabled={typed.trim() === ''}
            loading={found.isFetching}
          >
            {t('Look it up')}
          </Button>
        )}
      </div>
    </form>
  );
}

function LoadForm({
  till,
  account,
  checkout,
}: {
  till: Till;
  account: FundsView;
  checkout: Checkout;
}): ReactNode {
  const { currency, smallestCoin } = till.location;
  const [typed, setTyped] = useState('');
  const [method, setMethod] = useState('cash');
  const amount = amountOf(typed, currency);
  const toTake = method === 'cash' ? inCoins(amount, smallestCoin) : amount;
  const tender = useTender(till, method, toTake);
  const paying = useMutation({
    mutationFn: tender.payment,
    onSuccess(payment) {
      const payments = [
        payment.method === 'cash' ? { ...payment, drawer: till.cash.drawer } : payment,
      ];
      checkout.place({ account: account.id, load: { amount, payments } });
    },
  });
  const isPayable = amount > 0 && tender.change >= 0;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (isPayable) paying.mutate();
      }}
    >
      <fieldset className="pay-form" disabled={checkout.isPlacing}>
        <AmountInput
          label={t('Amount to load')}
          currency={currency}
          value={typed}
          onChange={setTyped}
        />
        <MethodPicker till={till} method={method} isForLoad onChange={setMethod} />
        {amount > 0 && tender.fields}
      </fieldset>
      <div className="sheet-foot">
        <Failure error={paying.error} />
        {checkout.refusal && (
          <p role="alert" className="notice">
            {explain(checkout.refusal)}
          </p>
        )}
        <Button
          type="submit"
          size="lg"
          flex={1}
          disabled={!isPayable}
          loading={paying.isPending || checkout.isPlacing}
        >
          {tender.labelFor(toTake)}
        </Button>
      </div>
    </form>
  );
}
