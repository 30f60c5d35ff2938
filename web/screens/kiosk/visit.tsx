import { Button } from '@mantine/core';
import { useIdle, useTimeout } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { OrderType } from '../../../domain/locations/location.js';
import type { MenuFilter } from '../../../domain/menu/filter.js';
import type { Payment } from '../../../domain/orders/checkout/tenders.js';
import type { GuestApi } from '../../shared/api/guest-api.js';
import { money } from '../../shared/format/money.js';
import { CartBar } from '../../shared/orders/cart-bar.js';
import { CartLines } from '../../shared/orders/cart-lines.js';
import { Extras } from '../../shared/orders/extras.js';
import { MenuBrowser } from '../../shared/menu/menu-browser.js';
import { NextStep } from '../../shared/orders/next-step.js';
import { useQuickLine } from '../../shared/scanning/use-quick-line.js';
import { Sheet } from '../../shared/theme/sheet.js';
import { Suggestions } from '../../shared/menu/suggestions.js';
import { TableField } from '../../shared/orders/table-field.js';
import { Tip } from '../../shared/orders/tip.js';
import { TotalsTable } from '../../shared/orders/totals.js';
import { useAdding } from '../../shared/menu/use-adding.js';
import { useCart } from '../../shared/orders/use-cart.js';
import type { Checkout } from '../../shared/orders/use-checkout.js';
import { useOrdering } from '../../shared/orders/use-ordering.js';
import { t } from '../../shared/words/translate.js';

const IDLE_MS = 60_000;
const LAST_CHANCE_MS = 15_000;
// Not translated: it is stored for staff, who may not share the guest's language.
const AT_KIOSK = { name: 'Kiosk' };
const AT_COUNTER = { method: 'cash' } as const;

interface Props {
  api: GuestApi;
  menu: PublicMenu;
  type: OrderType;
  checkout: Checkout;
  /** The id of this kiosk's card reader. */
  reader: string | undefined;
  /** The barcode that began this visit. */
  firstScan: string | undefined;
  takesBadges: boolean;
  onLeft: () => void;
}

export function Visit({
  api,
  menu,
  type,
  checkout,
  reader,
  firstScan,
  takesBadges,
  onLeft,
}: Props): ReactNode {
  const cart = useCart(api, menu, null, { type });
  const [filter, setFilter] = useState<MenuFilter>({});
  const [isReviewing, setReviewing] = useState(firstScan !== undefined);
  const adding = useAdding(menu, cart.add, filter, { isOnScale: true });
  const isIdle = useIdle(IDLE_MS, {
    initialState: false,
    events: ['click', 'keydown', 'touchmove', 'wheel'],
  });
  const shared = { api, menu, lines: cart.basket.lines, filter, adding };
  const totals = cart.review?.totals;
  const byCard =
    reader !== undefined && totals?.total ? { method: 'reader' as const, reader } : null;
  const ordering = useOrdering(cart, (payment: Payment) =>
    checkout.place({
      ...cart.basket,
      customer: AT_KIOSK,
      payments: totals?.total === 0 ? [] : [payment],
      expectedTotal: totals?.total,
      cartId: cart.review?.id,
    }),
  );

  const scanProblem = useQuickLine({
    menu,
    cart,
    adding,
    checkout,
    takesBadges,
    first: firstScan,
    onBadge(code) {
      setReviewing(true);
      if (cart.count > 0)
        checkout.place({
          ...cart.basket,
          customer: AT_KIOSK,
          payments: [{ method: 'value_account', code }],
        });
    },
  });

  return (
    <main className="page">
      <MenuBrowser {...shared} onFilter={setFilter} />
      <CartBar menu={menu} cart={cart} onOpen={() => setReviewing(true)} />
      {isReviewing && !checkout.atReader && (
        <Sheet
          title={t('Your order')}
          onClose={() => setReviewing(false)}
          isLocked={checkout.isPlacing}
        >
          <div className="fields" inert={checkout.isPlacing}>
            <CartLines
              menu={menu}
              lines={cart.basket.lines}
              changes={cart.isCurrent ? cart.review?.changes : []}
              names={cart.names}
              filter={filter}
              onChange={(lines) => cart.change({ lines })}
            />
            {cart.count === 0 && (
              <p className="quiet">{t('Nothing here yet. Add a dish from the menu.')}</p>
            )}
            <Suggestions kind="goesWith" {...shared} />
            {cart.count > 0 && (
              <>
                {type === 'dine_in' && <TableField cart={cart} />}
                <Tip cart={cart} currency={menu.currency} />
                <Extras cart={cart} />
              </>
            )}
          </div>
          {totals && <TotalsTable totals={totals} currency={menu.currency} />}
          <div className="sheet-foot">
            {scanProblem && (
              <p role="alert" className="notice">
                {scanProblem}
              </p>
            )}
            {takesBadges && cart.count > 0 && !checkout.isPlacing && (
              <p>
                <b>{t('Tap your badge or gift card to pay.')}</b>
              </p>
            )}
            <NextStep menu={menu} cart={cart} checkout={checkout} />
            {byCard && (
              <Button
                size="xl"
                flex="auto"
                variant="default"
                disabled={!ordering.isPossible || checkout.isPlacing}
                onClick={() => ordering.order(AT_COUNTER)}
              >
                {t('Pay at the counter')}
              </Button>
            )}
            <Button
              size="xl"
              flex="auto"
              loading={checkout.isPlacing}
              disabled={!ordering.isPossible}
              onClick={() => ordering.order(byCard ?? AT_COUNTER)}
            >
              {cart.review?.refusal
                ? t('Cannot be ordered yet')
                : t(byCard ? 'Pay by card · {total}' : 'Place order · {total}', {
                    total: money(totals?.total ?? 0, menu.currency),
                  })}
            </Button>
          </div>
        </Sheet>
      )}
      {adding.sheet}
      {isIdle && !checkout.isPlacing && <StillThere onLeft={onLeft} />}
    </main>
  );
}

/** Any touch ends the idleness, and with it this question. */
function StillThere({ onLeft }: { onLeft: () => void }): ReactNode {
  useTimeout(onLeft, LAST_CHANCE_MS, { autoInvoke: true });
  return (
    <div className="stage still-there" role="alert">
      <h2>{t('Are you still there?')}</h2>
      <Button size="xl">{t('Yes, go on')}</Button>
    </div>
  );
}
