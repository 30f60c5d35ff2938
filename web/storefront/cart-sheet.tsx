import { Button, NativeSelect, SegmentedControl, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { PublicLocation } from '../../api/pages/page-data.js';
import type { AccountView } from '../../api/schemas/account.js';
import type { PublicMenu } from '../../api/schemas/offer.js';
import type { Payment } from '../../domain/checkout/tenders.js';
import { percentOf } from '../../domain/pricing/price-order.js';
import type { GuestApi } from '../api/guest-api.js';
import { useKept } from '../api/storage.js';
import { fieldsOf } from '../format/form.js';
import { money } from '../format/money.js';
import { useNow, whenIn } from '../format/time.js';
import { CartLines } from '../ordering/cart-lines.js';
import { Extras } from '../ordering/extras.js';
import { isReadyToOrder, NextStep } from '../ordering/next-step.js';
import { Sheet } from '../ordering/sheet.js';
import { TotalsTable } from '../ordering/totals.js';
import type { Cart } from '../ordering/use-cart.js';
import type { Checkout } from '../ordering/use-checkout.js';
import { WhenPicker } from '../ordering/when-picker.js';
import { words } from '../words/words.js';

const TIP_PERCENTS = [10, 15, 20];

interface Props {
  api: GuestApi;
  place: PublicLocation;
  menu: PublicMenu;
  cart: Cart;
  checkout: Checkout;
  account: AccountView | undefined;
  notices: string[];
  /** A table's QR code has settled where and when. */
  hasTable: boolean;
  onClose: () => void;
  children: ReactNode;
}

export function CartSheet(props: Props): ReactNode {
  const { menu, cart, notices, onClose, children } = props;
  return (
    <Sheet title={words.cart.title} onClose={onClose}>
      {notices.map((notice) => (
        <p key={notice} className="notice">
          {notice}
        </p>
      ))}
      <CartLines
        menu={menu}
        lines={cart.basket.lines}
        changes={cart.isCurrent ? cart.review?.changes : []}
        onChange={(lines) => cart.change({ lines })}
      />
      {cart.count === 0 ? (
        <p className="empty">{words.cart.empty}</p>
      ) : (
        <>
          {children}
          <CheckoutForm {...props} />
        </>
      )}
    </Sheet>
  );
}

function CheckoutForm({ api, place, menu, cart, checkout, account, hasTable }: Props): ReactNode {
  const { basket, review } = cart;
  const [remembered, remember] = useKept<{ name?: string; email?: string }>('customer', {});
  const ways = [
    ...(place.isSandbox
      ? [
          { value: 'sandbox_ok', label: words.cart.testCard },
          { value: 'sandbox_declined', label: words.cart.decliningCard },
        ]
      : []),
    ...(place.guestsMayPayCash ? [{ value: 'cash', label: words.cart.cash }] : []),
  ];
  const [way, setWay] = useState(ways[0]?.value ?? 'cash');
  const now = useNow(60_000);
  const total = review?.totals && money(review.totals.total, menu.currency);

  const submit = ({ name = '', email }: Record<string, string | undefined>): void => {
    const payment: Payment = way === 'cash' ? { method: 'cash' } : { method: 'card', token: way };
    if (!account) remember({ name, email });
    checkout.place({
      ...basket,
      customer: { name, email },
      payments: [payment],
      expectedTotal: review?.totals?.total,
      cartId: review?.id,
    });
  };

  return (
    <form onSubmit={(event) => submit(fieldsOf(event))}>
      {!hasTable && <Where api={api} cart={cart} timeZone={menu.timeZone} />}
      <TextInput
        name="name"
        label={words.cart.name}
        size="md"
        autoComplete="name"
        required
        withAsterisk={false}
        pattern=".*\S.*"
        maxLength={100}
        defaultValue={account?.name ?? remembered.name}
      />
      <TextInput
        name="email"
        type="email"
        label={words.cart.email}
        size="md"
        autoComplete="email"
        defaultValue={account?.email ?? remembered.email}
      />
      <Extras cart={cart} />
      <Tip cart={cart} />
      <NativeSelect
        label={words.cart.payWith}
        size="md"
        data={ways}
        value={way}
        onChange={(event) => setWay(event.target.value)}
      />
      {review?.totals && <TotalsTable totals={review.totals} currency={menu.currency} />}
      <div className="sheet-foot">
        <NextStep menu={menu} cart={cart} checkout={checkout} />
        {review?.promisedAt && !checkout.isPlacing && (
          <p className="quiet">
            {words.cart.readyAbout(whenIn(menu.timeZone, review.promisedAt, now))}
          </p>
        )}
        <Button
          type="submit"
          size="lg"
          flex={1}
          loading={checkout.isPlacing}
          disabled={!isReadyToOrder(cart) && !checkout.isPlacing}
        >
          {total
            ? way === 'cash'
              ? words.cart.place(total)
              : words.cart.pay(total)
            : words.loading}
        </Button>
      </div>
    </form>
  );
}

function Where({
  api,
  cart,
  timeZone,
}: {
  api: GuestApi;
  cart: Cart;
  timeZone: string;
}): ReactNode {
  const { type, table = '' } = cart.basket;
  const types = [
    { value: 'pickup', label: words.cart.pickup },
    { value: 'dine_in', label: words.cart.eatIn },
  ];
  return (
    <>
      <SegmentedControl
        size="md"
        data={types}
        value={type}
        onChange={(value) =>
          cart.change({
            type: value === 'pickup' ? value : 'dine_in',
            table: undefined,
            scheduledFor: undefined,
          })
        }
      />
      {type === 'pickup' ? (
        <WhenPicker api={api} cart={cart} timeZone={timeZone} />
      ) : (
        <TextInput
          label={words.cart.tableNumber}
          size="md"
          maxLength={20}
          value={table}
          onChange={(event) => cart.change({ table: event.target.value.trimStart() || undefined })}
        />
      )}
    </>
  );
}

/** The tip is an amount. If the order changes after it was chosen, it stays that amount. */
function Tip({ cart }: { cart: Cart }): ReactNode {
  const { tip = 0 } = cart.basket;
  const choices = TIP_PERCENTS.map((percent) => ({
    value: `${percent}`,
    label: `${percent}%`,
    amount: percentOf(cart.review?.totals?.subtotal ?? 0, percent),
  }));
  const chosen = tip === 0 ? '0' : (choices.find(({ amount }) => amount === tip)?.value ?? '');
  return (
    <fieldset className="chips">
      <legend>{words.cart.tip}</legend>
      <SegmentedControl
        size="md"
        fullWidth
        data={[{ value: '0', label: words.cart.noTip }, ...choices]}
        value={chosen}
        onChange={(value) =>
          cart.change({ tip: choices.find((choice) => choice.value === value)?.amount })
        }
      />
    </fieldset>
  );
}
