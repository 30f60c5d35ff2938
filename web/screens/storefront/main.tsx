import { Button } from '@mantine/core';
import { lazy, Suspense, useMemo, useState, type ReactNode } from 'react';
import type { MenuPageData } from '../../../api/pages/page-data.js';
import { useSession } from '../../shared/guests/session.js';
import { GuestApi, type PlacedOrder } from '../../shared/api/guest-api.js';
import { useNow, whenIn } from '../../shared/format/time.js';
import { CartBar } from '../../shared/orders/cart-bar.js';
import { Masthead } from '../../shared/menu/masthead.js';
import { MenuBrowser } from '../../shared/menu/menu-browser.js';
import { recentOrders, rememberOrder, trackingLink } from '../../shared/orders/my-orders.js';
import { Suggestions } from '../../shared/menu/suggestions.js';
import { useAdding } from '../../shared/menu/use-adding.js';
import { useCart } from '../../shared/orders/use-cart.js';
import { useCheckout } from '../../shared/orders/use-checkout.js';
import { useFilter } from '../../shared/menu/use-filter.js';
import { useMenu } from '../../shared/menu/use-menu.js';
import { BankCheck } from '../../shared/payments/bank-check.js';
import { JoinForm } from '../../shared/tables/join-form.js';
import { mount } from '../../shared/theme/mount.js';
import { Sheet } from '../../shared/theme/sheet.js';
import { t } from '../../shared/words/translate.js';
import { CartSheet } from './cart-sheet.js';
import type { Typed } from './checkout-form.js';
import { reorder } from './reorder.js';
import { useBackCloses } from './use-back-closes.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';

const AccountSheet = lazy(async () => ({
  default: (await import('../../shared/guests/account-sheet.js')).AccountSheet,
}));

function Storefront({ location: place, menu: firstMenu }: MenuPageData): ReactNode {
  const table = new URLSearchParams(location.search).get('table')?.trim().slice(0, 20) || undefined;
  const session = useSession();
  const api = useMemo(() => new GuestApi(place.id, session.token), [place.id, session.token]);
  const { menu, isOffline } = useMenu(api, firstMenu);
  const cart = useCart(
    api,
    menu,
    place.id,
    table ? { type: 'dine_in', table, scheduledFor: undefined } : {},
  );
  const [filter, setFilter] = useFilter();
  const [notices, setNotices] = useState<string[]>([]);
  const [typed, setTyped] = useState<Typed>({});
  const [sheet, setSheet] = useState<'cart' | 'account' | 'join' | null>(null);
  // Another sign-in, or none, is another guest. A link that resets a password opens its form.
  const [seen, setSeen] = useState<{ accountId?: string; resetToken: string | null }>({
    resetToken: null,
  });
  if (seen.accountId !== session.account?.id || seen.resetToken !== session.resetToken) {
    setSeen({ accountId: session.account?.id, resetToken: session.resetToken });
    if (session.resetToken) setSheet('account');
    if (sheet === 'account') setTyped({});
  }
  const adding = useAdding(menu, cart.add, filter);
  const now = useNow(60_000);

  const follow = (order: PlacedOrder): void => {
    rememberOrder(order);
    cart.change({ lines: [] });
    location.assign(trackingLink(order));
  };
  const checkout = useCheckout(api, place.id, follow, cart.refresh);
  // The cart stays open until a checkout has ended, since a refusal is shown there.
  if (checkout.isPlacing && sheet === null) setSheet('cart');
  const close = (): void => {
    setSheet(null);
    setNotices([]);
  };
  useBackCloses(sheet !== null || Boolean(adding.sheet), adding.sheet ? adding.close : close);
  const orderAgain = (order: PlacedOrder): void => {
    const { lines, changes } = reorder(order, menu, cart.basket.lines, filter);
    cart.change({ lines });
    setNotices(changes);
    setSheet('cart');
  };
  const shared = { api, menu, lines: cart.basket.lines, filter, adding };

  return (
    <>
      <Masthead
        location={place}
        isOffline={isOffline}
        subtitle={table && t('Table {name}', { name: table })}
      >
        <Button variant="default" radius="xl" flex="none" onClick={() => setSheet('account')}>
          {t('Account')}
        </Button>
      </Masthead>
      <main className="page">
        {!menu.isOpen && (
          <p className="notice">
            {t('Closed now.')}{' '}
            {menu.opensAt &&
              t('Opens {time}. You can order ahead.', {
                time: whenIn(menu.timeZone, menu.opensAt, now),
              })}
          </p>
        )}
        {menu.isOpen && menu.pausedUntil && (
          <p className="notice">
            {t('The kitchen is too busy to take orders until {time}. You can order for later.', {
              time: whenIn(menu.timeZone, menu.pausedUntil, now),
            })}
          </p>
        )}
        {table && place.guestsMayJoin && (
          <Button size="md" mt="sm" fullWidth onClick={() => setSheet('join')}>
            {t('Add to your table’s check, or pay it')}
          </Button>
        )}
        {!table && (menu.hasCycle || place.preOrderDays !== undefined) && (
          <Button component="a" href={`/week/${place.id}`} mt="sm" fullWidth>
            {t('See the week, and order ahead')}
          </Button>
        )}
        {place.valueAccounts?.areTaken && (
          <Button component="a" href={`/balance/${place.id}`} variant="default" mt="sm" fullWidth>
            {t('Badges and gift cards')}
          </Button>
        )}
        {recentOrders(place.id).map((order) => (
          <Button
            key={order.id}
            component="a"
            href={trackingLink(order)}
            variant="default"
            mt="sm"
            fullWidth
          >
            {t('Follow order {number}', { number: order.number })}
          </Button>
        ))}
        <MenuBrowser {...shared} onFilter={setFilter}>
          {session.token && <Suggestions kind="usual" {...shared} lines={[]} />}
        </MenuBrowser>
        <CartBar menu={menu} cart={cart} onOpen={() => setSheet('cart')} />
      </main>
      {sheet === 'cart' && (
        <CartSheet
          api={api}
          place={place}
          menu={menu}
          cart={cart}
          checkout={checkout}
          account={session.account}
          notices={notices}
          hasTable={table !== undefined}
          typed={typed}
          onTyped={setTyped}
          onClose={close}
        >
          <Suggestions kind="goesWith" {...shared} />
        </CartSheet>
      )}
      {sheet === 'join' && (
        <Sheet title={t('Table {name}', { name: table ?? '' })} onClose={close}>
          <JoinForm locationId={place.id} />
        </Sheet>
      )}
      <Suspense>
        {sheet === 'account' && (
          <AccountSheet session={session} place={place} onReorder={orderAgain} onClose={close} />
        )}
      </Suspense>
      {adding.sheet}
      {checkout.challenged && (
        <BankCheck
          fields={place.cardFields}
          order={checkout.challenged}
          onAnswered={checkout.answered}
        />
      )}
    </>
  );
}

mount(Storefront);
