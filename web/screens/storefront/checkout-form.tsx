import { Button, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef, type ReactNode } from 'react';
import type { PublicLocation } from '../../../api/pages/page-data.js';
import type { AccountView } from '../../../schemas/account.js';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { Payment } from '../../../domain/orders/checkout/tenders.js';
import type { GuestApi } from '../../shared/api/guest-api.js';
import { useKept } from '../../shared/api/storage.js';
import { fieldsIn } from '../../shared/format/form.js';
import { money } from '../../shared/format/money.js';
import { useNow, whenIn } from '../../shared/format/time.js';
import { PhoneFields } from '../../shared/notifications/phone-fields.js';
import { Extras } from '../../shared/orders/extras.js';
import { Failure } from '../../shared/theme/failure.js';
import { NextStep } from '../../shared/orders/next-step.js';
import { Tip } from '../../shared/orders/tip.js';
import { TotalsTable } from '../../shared/orders/totals.js';
import type { Cart } from '../../shared/orders/use-cart.js';
import type { Checkout } from '../../shared/orders/use-checkout.js';
import { isReadyToOrder, useOrdering } from '../../shared/orders/use-ordering.js';
import { Where } from '../../shared/orders/where.js';
import { SplitParts } from '../../shared/payments/split-parts.js';
import { useSavedCards } from '../../shared/payments/use-saved-cards.js';
import { useSplit, type Split } from '../../shared/payments/use-split.js';
import { WalletButtons } from '../../shared/payments/wallet-buttons.js';
import { waysOnAccount, waysToPay } from '../../shared/payments/ways.js';
import { useBadges } from '../../shared/value-accounts/use-badges.js';
import { language } from '../../shared/words/words.js';
import { t } from '../../shared/words/translate.js';

export interface CheckoutProps {
  api: GuestApi;
  place: PublicLocation;
  menu: PublicMenu;
  cart: Cart;
  checkout: Checkout;
  account: AccountView | undefined;
  /** A table's QR code has settled where and when. */
  hasTable: boolean;
  /** The page keeps it, so that closing the cart loses nothing. */
  typed: Typed;
  onTyped: (typed: Typed) => void;
}

export type Typed = Partial<Record<'name' | 'email' | 'phone', string>>;

export function CheckoutForm(props: CheckoutProps): ReactNode {
  const { api, place, menu, cart, checkout, account, hasTable, typed, onTyped } = props;
  const { basket, review } = cart;
  const { cardFields, currency } = place;
  const [remembered, remember] = useKept<Typed>('customer', {});
  const form = useRef<HTMLFormElement>(null);
  const now = useNow(60_000);
  const total = review?.totals?.total;
  const saved = useSavedCards(api, account !== undefined && cardFields !== null);
  const mayPayCash =
    place.guestsMayPayCash && (cart.basket.type !== 'delivery' || place.couriersTakeCash);
  const cashLabel = basket.type === 'delivery' ? t('Cash, at the door') : t('Cash, at the counter');
  const onAccount = waysOnAccount(place, useBadges(api, place));
  const ways = [
    ...onAccount.own,
    ...waysToPay(cardFields, {
      saved: saved?.cards,
      cashLabel: mayPayCash ? cashLabel : undefined,
    }),
    ...onAccount.typed,
  ];
  const split = useSplit(total, currency, ways);
  const paying = useMutation({ mutationFn: (work: () => Promise<void>) => work() });
  const isBusy = paying.isPending || checkout.isPlacing;
  const isPayable = split.addsUp && split.parts.every(({ way }) => way !== undefined);
  const isReady = isReadyToOrder(cart) && isPayable;

  /** The order is the one on the screen at the tap, however long a wallet or a bank then takes. */
  const begin = (): ((collect: Split['collect']) => void) | null => {
    if (!isReady || isBusy || !form.current?.reportValidity()) return null;
    const { name = '', email, phone, wantsTexts } = fieldsIn(form.current);
    const order = {
      ...basket,
      customer: { name, email, phone, language, wantsTexts: wantsTexts !== undefined },
      expectedTotal: total,
      cartId: review?.id,
    };
    if (!account) remember({ name, email, phone });
    checkout.dismiss();
    return (collect) =>
      paying.mutate(async () =>
        checkout.place({ ...order, payments: await collect(order.customer) }),
      );
  };
  const beginWallet = (): ((token: Promise<string>) => void) | null => {
    const pay = begin();
    return (
      pay &&
      ((token) => pay(async (): Promise<Payment[]> => [{ method: 'card', token: await token }]))
    );
  };
  const ordering = useOrdering(cart, () => begin()?.(split.collect));
  const isByCard = split.parts.some(({ way }) => way?.kind !== 'cash');

  return (
    <form
      ref={form}
      onSubmit={(event) => {
        event.preventDefault();
        ordering.order(null);
      }}
      onInput={({ currentTarget }) => {
        const { name, email, phone } = fieldsIn(currentTarget);
        onTyped({ name, email, phone });
      }}
    >
      <div className="fields" inert={checkout.isPlacing}>
        {!hasTable && <Where api={api} cart={cart} timeZone={menu.timeZone} account={account} />}
        <TextInput
          name="name"
          label={t('Your name')}
          size="md"
          autoComplete="name"
          required
          withAsterisk={false}
          pattern=".*\S.*"
          maxLength={100}
          defaultValue={typed.name ?? account?.name ?? remembered.name}
        />
        <TextInput
          name="email"
          type="email"
          label={t('E-mail, for updates (optional)')}
          size="md"
          autoComplete="email"
          defaultValue={typed.email ?? account?.email ?? remembered.email}
        />
        <PhoneFields
          known={typed.phone ?? (account ? (account.phone ?? undefined) : remembered.phone)}
          isDelivery={basket.type === 'delivery'}
          place={place}
        />
        <Extras cart={cart} />
        <Tip cart={cart} currency={currency} />
        {review?.totals && <TotalsTable totals={review.totals} currency={currency} />}
        {cardFields && cardFields.provider !== 'sandbox' && total && split.parts.length === 1 ? (
          <WalletButtons setup={cardFields} place={place} amount={total} begin={beginWallet} />
        ) : null}
        <SplitParts place={place} split={split} ways={ways} saved={saved} />
      </div>
      <div className="sheet-foot">
        <Failure error={paying.error} />
        {total !== undefined && !split.addsUp && (
          <p role="alert" className="notice">
            {t('Each part needs an amount, and something must be left for the last.')}
          </p>
        )}
        <NextStep menu={menu} cart={cart} checkout={checkout} hasTable={hasTable} />
        {review?.promisedAt && !checkout.isPlacing && (
          <p className="quiet">
            {review.expectedAt
              ? t('With you at about {time}', {
                  time: whenIn(menu.timeZone, review.expectedAt, now),
                })
              : t('Ready at about {time}', { time: whenIn(menu.timeZone, review.promisedAt, now) })}
          </p>
        )}
        <Button
          type="submit"
          size="lg"
          flex={1}
          loading={isBusy && !checkout.challenged}
          disabled={!ordering.isPossible || !isPayable || isBusy}
        >
          {review?.refusal
            ? t('Cannot be ordered yet')
            : total === undefined
              ? t('Loading…')
              : t(isByCard ? 'Pay {total}' : 'Place order · {total}', {
                  total: money(total, currency),
                })}
        </Button>
      </div>
    </form>
  );
}
