import { Button, CloseButton, SegmentedControl } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { MenuPageData } from '../../../api/pages/page-data.js';
import type { StaffApi } from '../../shared/api/staff-api.js';
import { useCart } from '../../shared/orders/use-cart.js';
import { useQuickLine } from '../../shared/scanning/use-quick-line.js';
import { ConnectionBanner } from '../../shared/staff/connection-banner.js';
import { Paired } from '../../shared/staff/paired.js';
import { RushButton } from '../../shared/staff/rush-dialog.js';
import { UnpairButton } from '../../shared/staff/unpair-button.js';
import { mount } from '../../shared/theme/mount.js';
import { useTillAdding } from '../../shared/till/use-till-adding.js';
import { t } from '../../shared/words/translate.js';
import { DishGrid } from '../../shared/till/dish-grid.js';
import { NewOrder } from './new-order.js';
import { OrderList } from './orders/order-list.js';
import { ApprovalDialog } from '../../shared/staff/approval-dialog.js';
import { CashierSwitch } from '../../shared/till/cashier.js';
import { DrawerSheet } from './drawer/drawer-sheet.js';
import { useTill } from '../../shared/till/use-till.js';
import { usePlacing } from './use-placing.js';
import { BadgeSheet } from './value-accounts/badge-sheet.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';
import '../../shared/till/till.css';
import './counter.css';

function CounterPage(page: MenuPageData): ReactNode {
  return (
    <Paired {...page} role="counter">
      {(staff, unpair) => <Counter {...page} staff={staff} onRevoked={unpair} />}
    </Paired>
  );
}

function Counter({
  staff,
  onRevoked,
  ...page
}: MenuPageData & { staff: StaffApi; onRevoked: () => void }): ReactNode {
  const { till, pins, drawers, chooseDrawer, reminder } = useTill(page, staff, onRevoked);
  const { api, menu, pass, location } = till;
  const cart = useCart(api, menu, `counter.${location.id}`);
  const adding = useTillAdding(menu, cart.add);
  const [showsDrawers, setShowsDrawers] = useState(false);
  const ownDrawer = drawers.find(({ id, openShift }) => id === till.cash.drawer && openShift);
  const placing = usePlacing(till, cart);
  const [badge, setBadge] = useState<string | null>(null);
  const scanProblem = useQuickLine({
    menu,
    cart,
    adding,
    checkout: placing.checkout,
    takesBadges: till.location.valueAccounts?.areTaken === true,
    onBadge: (code) => (cart.count > 0 ? placing.placeByBadge(code) : setBadge(code)),
  });
  // A dish that is scanned next begins the next guest.
  if (badge && cart.count > 0) setBadge(null);
  const [pane, setPane] = useState('grid-column');
  const panes = [
    { value: 'grid-column', label: t('Dishes') },
    {
      value: 'new-order',
      label: cart.count > 0 ? t('Basket · {count}', { count: cart.count }) : t('Basket'),
    },
    { value: 'order-list', label: t('Orders') },
  ];

  return (
    <div className="counter">
      <header>
        <h1>{location.name}</h1>
        {location.isTestMode && <span className="tag warning">{t('Test mode')}</span>}
        <a href={`/tables/${location.id}`} target="_blank" rel="noreferrer">
          {t('Table QR codes')}
        </a>
        <a href={`/floor/${location.id}`}>{t('Floor')}</a>
        {pins && <CashierSwitch {...pins} />}
        {drawers.length > 0 && (
          <Button
            size="md"
            px="sm"
            variant={ownDrawer ? 'default' : 'filled'}
            onClick={() => setShowsDrawers(true)}
          >
            {t(ownDrawer ? 'Drawer' : 'Open a drawer')}
          </Button>
        )}
        {till.location.valueAccounts?.areTaken && (
          <Button size="md" px="sm" variant="default" onClick={() => setBadge('')}>
            {t('Badges')}
          </Button>
        )}
        <RushButton api={staff} timeZone={location.timeZone} />
        <UnpairButton api={staff} onUnpaired={onRevoked} />
      </header>
      <ConnectionBanner pass={pass} />
      {reminder && (
        <p className="reminder" role="status">
          {reminder}
          <CloseButton size="lg" aria-label={t('Done')} onClick={() => till.remind(null)} />
        </p>
      )}
      <main data-pane={pane}>
        <DishGrid api={api} menu={menu} adding={adding} isLocked={placing.checkout.isPlacing} />
        <NewOrder
          till={till}
          cart={cart}
          placing={placing}
          scanProblem={scanProblem}
          askForDrawer={drawers.length > 0 && !ownDrawer ? () => setShowsDrawers(true) : undefined}
        />
        <OrderList till={till} />
      </main>
      <SegmentedControl
        className="panes"
        size="lg"
        fullWidth
        aria-label={t('Show')}
        data={panes}
        value={pane}
        onChange={setPane}
      />
      {adding.sheet}
      {showsDrawers && (
        <DrawerSheet
          till={till}
          drawers={drawers}
          onUse={chooseDrawer}
          onClose={() => setShowsDrawers(false)}
        />
      )}
      <BadgeSheet till={till} scanned={badge} onClose={() => setBadge(null)} />
      <ApprovalDialog />
    </div>
  );
}

mount(CounterPage);
