import { SegmentedControl } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { MenuPageData } from '../../../api/pages/page-data.js';
import { GuestApi } from '../../shared/api/guest-api.js';
import type { StaffApi } from '../../shared/api/staff-api.js';
import { useAdding } from '../../shared/menu/use-adding.js';
import { useCart } from '../../shared/orders/use-cart.js';
import { useMenu } from '../../shared/menu/use-menu.js';
import { ConnectionBanner } from '../../shared/staff/connection-banner.js';
import { Paired } from '../../shared/staff/paired.js';
import { RushButton } from '../../shared/staff/rush-dialog.js';
import { UnpairButton } from '../../shared/staff/unpair-button.js';
import { usePass } from '../../shared/staff/use-pass.js';
import { mount } from '../../shared/theme/mount.js';
import { t } from '../../shared/words/translate.js';
import { DishGrid } from './dish-grid.js';
import { NewOrder } from './new-order.js';
import { OrderList } from './order-list.js';
import { usePlacing } from './use-placing.js';
import '../../shared/menu/menu.css';
import '../../shared/theme/sheet.css';
import './counter.css';

function CounterPage(page: MenuPageData): ReactNode {
  return (
    <Paired {...page} role="counter">
      {(staff, unpair) => <Counter {...page} staff={staff} onRevoked={unpair} />}
    </Paired>
  );
}

function Counter({
  location,
  menu: firstMenu,
  staff,
  onRevoked,
}: MenuPageData & { staff: StaffApi; onRevoked: () => void }): ReactNode {
  const api = useMemo(() => new GuestApi(location.id, staff.token), [location.id, staff.token]);
  const { menu } = useMenu(api, firstMenu);
  const pass = usePass(staff, 'counter', onRevoked);
  const cart = useCart(api, menu, `counter.${location.id}`);
  const adding = useAdding(menu, cart.add);
  const till = { api, staff, menu, pass, location };
  const placing = usePlacing(till, cart);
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
        <RushButton api={staff} timeZone={location.timeZone} />
        <UnpairButton api={staff} onUnpaired={onRevoked} />
      </header>
      <ConnectionBanner pass={pass} />
      <main data-pane={pane}>
        <DishGrid api={api} menu={menu} adding={adding} isLocked={placing.checkout.isPlacing} />
        <NewOrder till={till} cart={cart} placing={placing} />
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
    </div>
  );
}

mount(CounterPage);
