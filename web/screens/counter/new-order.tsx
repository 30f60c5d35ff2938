import { Button, Group, NativeSelect } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Payment } from '../../../domain/orders/checkout/tenders.js';
import { nameOfAccount } from '../../../domain/value-accounts/account.js';
import { money } from '../../shared/format/money.js';
import { CartLines } from '../../shared/orders/cart-lines.js';
import { Extras } from '../../shared/orders/extras.js';
import { NextStep } from '../../shared/orders/next-step.js';
import { Tip } from '../../shared/orders/tip.js';
import { TotalsTable } from '../../shared/orders/totals.js';
import type { Cart } from '../../shared/orders/use-cart.js';
import { useOrdering } from '../../shared/orders/use-ordering.js';
import { Where } from '../../shared/orders/where.js';
import { BankCheck } from '../../shared/payments/bank-check.js';
import { CardSheet } from '../../shared/payments/card-sheet.js';
import { rich, t } from '../../shared/words/translate.js';
import { GuestFields, UpdateFields } from './guest-fields.js';
import { PaySheet } from './payments/pay-sheet.js';
import { PrepaySheet } from './payments/prepay-sheet.js';
import type { Till } from '../../shared/till/till.js';
import type { Placing } from './use-placing.js';
import { ReasonSheet } from '../../shared/till/reason-sheet.js';
import { ReceiptSheet } from '../../shared/till/receipt-sheet.js';

interface Props {
  till: Till;
  cart: Cart;
  placing: Placing;
  /** Set while this till has no open drawer to put cash in. */
  askForDrawer?: () => void;
  /** What went wrong with the last scan. */
  scanProblem: string | null;
}

export function NewOrder({ till, cart, placing, askForDrawer, scanProblem }: Props): ReactNode {
  const { api, menu, location } = till;
  const { basket, review } = cart;
  const { checkout, place, placePaid, last, paysNow, stopPaying, guest, setGuest } = placing;
  const [prepaysBy, setPrepaysBy] = useState<Payment['method'] | null>(null);
  const [showsReceipt, setShowsReceipt] = useState(false);
  const [isOverriding, setOverriding] = useState(false);
  const mayOverride =
    cart.isCurrent &&
    !basket.override &&
    ['closed', 'sold_out'].includes(review?.refusal?.code ?? '');

  const lacksPhone = basket.type === 'delivery' && guest.phone.trim() === '';
  const total = review?.totals?.total ?? 0;
  const isPaidFirst = basket.type === 'delivery' && !location.couriersTakeCash && total > 0;
  const { order: payBy, isPossible } = useOrdering(cart, (method: Payment['method'] | null) =>
    isPaidFirst ? setPrepaysBy(method) : place(method),
  );
  const isStuck = !isPossible || lacksPhone || checkout.isPlacing;
  const doorCode = useQuery({
    queryKey: ['door-code', last?.id],
    queryFn: () => api.delivery(last?.id ?? ''),
    enabled: last?.type === 'delivery',
  }).data?.code;

  const basketPane = useRef<HTMLDivElement>(null);
  useEffect(() => {
    basketPane.current?.querySelector('.lines > :last-child')?.scrollIntoView({ block: 'nearest' });
  }, [basket.lines.length]);

  return (
    <section className="new-order" aria-label={t('New order')}>
      <div ref={basketPane} className="scrolls" inert={checkout.isPlacing}>
        <Group justify="space-between">
          <h2>{t('New order')}</h2>
          {cart.count > 0 && (
            <Button variant="default" onClick={() => cart.change({ lines: [] })}>
              {t('verb|Clear')}
            </Button>
          )}
        </Group>
        {cart.count === 0 && (
          <p className="quiet" role="status">
            {last && `${t('Order {number} is placed.', { number: last.number })} `}
            {last?.tenders.map(
              ({ valueAccount, amount }) =>
                valueAccount &&
                `${t('{amount} from {account}.', { amount: money(amount, last.currency), account: nameOfAccount(valueAccount, t) })} `,
            )}
            {t('Tap a dish to begin.')}
          </p>
        )}
        {cart.count === 0 && last && (
          <Button variant="default" size="md" onClick={() => setShowsReceipt(true)}>
            {t('Receipt of order {number}', { number: last.number })}
          </Button>
        )}
        {cart.count === 0 && doorCode && (
          <p className="notice">
            {rich('Tell the caller their door code, which the courier asks for: {code}', {
              code: <b>{doorCode}</b>,
            })}
          </p>
        )}
        <CartLines
          menu={menu}
          lines={basket.lines}
          changes={cart.isCurrent ? review?.changes : []}
          names={cart.names}
          onChange={(lines) => cart.change({ lines })}
        />
        {cart.count > 0 && (
          <>
            <Where api={api} cart={cart} timeZone={menu.timeZone} isAtTill />
            <GuestFields guest={guest} place={location} onChange={setGuest} />
            {menu.priceGroups.length > 0 && (
              <NativeSelect
                size="md"
                label={t('Prices for')}
                data={[{ value: '', label: t('Everyone') }, ...menu.priceGroups]}
                value={basket.group ?? ''}
                onChange={({ target }) => cart.change({ group: target.value || undefined })}
              />
            )}
            <Extras cart={cart} />
            <details className="extras">
              <summary>{t('Tip, e-mail or language')}</summary>
              <Tip cart={cart} currency={menu.currency} />
              <UpdateFields guest={guest} onChange={setGuest} />
            </details>
          </>
        )}
      </div>
      {scanProblem && (
        <p role="alert" className="notice">
          {scanProblem}
        </p>
      )}
      <NextStep menu={menu} cart={cart} checkout={checkout} />
      {mayOverride && (
        <Button size="md" variant="default" flex="none" onClick={() => setOverriding(true)}>
          {t('Sell anyway…')}
        </Button>
      )}
      {basket.override && (
        <p className="quiet">
          {t('Sold by override: {reason}', { reason: basket.override.reason })}
        </p>
      )}
      {isOverriding && (
        <ReasonSheet
          title={t('Sell anyway')}
          label={t('Override')}
          send={(reason) => Promise.resolve({ reason })}
          onDone={(override) => cart.change({ override })}
          onClose={() => setOverriding(false)}
        >
          <p className="description">
            {t(
              'This sells after closing time, or corrects a stock count that is too low. It is recorded under your name. What the kitchen has 86ed stays off.',
            )}
          </p>
        </ReasonSheet>
      )}
      {lacksPhone && (
        <p className="notice">{t('A delivery needs a phone number, for the courier.')}</p>
      )}
      {cart.count > 0 && review?.totals && (
        <TotalsTable totals={review.totals} currency={menu.currency} />
      )}
      <Group grow gap="xs">
        <Button size="lg" px={0} disabled={isStuck} onClick={askForDrawer ?? (() => payBy('cash'))}>
          {t('Cash')}
        </Button>
        <Button
          size="lg"
          px={0}
          disabled={isStuck}
          onClick={() => payBy(till.readers.length > 0 ? 'reader' : 'card')}
        >
          {t('Card')}
        </Button>
        <Button
          size="lg"
          px={0}
          variant="default"
          disabled={isStuck || isPaidFirst}
          onClick={() => payBy(null)}
        >
          {basket.type === 'delivery' ? t('At the door') : t('Pay later')}
        </Button>
      </Group>
      {prepaysBy && (
        <PrepaySheet
          till={till}
          amount={total}
          method={prepaysBy}
          onPayment={(payment) => {
            setPrepaysBy(null);
            placePaid(payment);
          }}
          onClose={() => setPrepaysBy(null)}
        />
      )}
      {last && showsReceipt && (
        <ReceiptSheet till={till} order={last} onClose={() => setShowsReceipt(false)} />
      )}
      {checkout.atReader && <CardSheet api={api} order={checkout.atReader} />}
      {checkout.challenged && (
        <BankCheck
          fields={location.cardFields}
          order={checkout.challenged}
          onAnswered={checkout.answered}
        />
      )}
      {last && paysNow && last.cashDue > 0 && (
        <PaySheet till={till} order={last} method={paysNow} onClose={stopPaying} />
      )}
    </section>
  );
}
