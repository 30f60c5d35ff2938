import { useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import type { MenuPageData } from '../../../api/pages/page-data.js';
import type { DrawerView } from '../../../api/routes/books/drawers.js';
import { GuestApi } from '../api/guest-api.js';
import { StaffApi } from '../api/staff-api.js';
import { useKept } from '../api/storage.js';
import { useMenu } from '../menu/use-menu.js';
import { usePass } from '../staff/use-pass.js';
import { TillApi, type Cashier } from './till-api.js';
import type { Till } from './till.js';
import { isInCharge } from '../../../domain/staff/access.js';

const REREAD_MS = 20_000;

export interface TillState {
  till: Till;
  /** Null where a person has signed in with their own password, and no PIN is needed. */
  pins: {
    screen: TillApi;
    cashier: Cashier | null;
    needsPin: boolean;
    onChange: (cashier: Cashier | null) => void;
  } | null;
  drawers: DrawerView[];
  chooseDrawer: (id: string) => void;
  reminder: string | null;
}

/** `screen` has the tablet's own token, which keeps the orders coming while nobody is at the till. */
export function useTill(
  { location, menu: firstMenu, demoToken }: MenuPageData,
  screen: StaffApi,
  onRevoked: () => void,
): TillState {
  const [cashier, setCashier] = useState<Cashier | null>(null);
  const [chosenDrawer, chooseDrawer] = useKept<string | null>(`drawer.${location.id}`, null);
  const [reminder, remind] = useState<string | null>(null);
  const asScreen = new TillApi(location.id, screen.token);
  const every = { refetchInterval: REREAD_MS };
  const { data: me } = useQuery({ queryKey: ['me', screen.token], queryFn: () => screen.me() });
  const { data: settings } = useQuery({
    queryKey: ['settings'],
    queryFn: () => screen.location(),
    ...every,
  });
  const { data: drawers = [] } = useQuery({
    queryKey: ['drawers'],
    queryFn: async () => (await asScreen.drawers()).items,
    ...every,
  });

  const { data: readers = [] } = useQuery({
    queryKey: ['readers'],
    queryFn: async () => (await new GuestApi(location.id, screen.token).readers()).items,
    ...every,
  });
  const { data: printers = [] } = useQuery({
    queryKey: ['print-devices'],
    queryFn: async () => (await asScreen.printers()).items,
    ...every,
  });

  const token = cashier?.token ?? screen.token;
  const [api, staff] = useMemo(
    () => [new GuestApi(location.id, token), new StaffApi(location.id, token)] as const,
    [location.id, token],
  );
  const tills = drawers.filter(({ isCourier }) => !isCourier);
  const drawer = tills.length === 1 ? tills[0] : tills.find(({ id }) => id === chosenDrawer);
  const role = cashier?.role ?? me?.role;
  const till = {
    api,
    staff,
    cash: new TillApi(location.id, token, drawer?.id),
    menu: useMenu(api, firstMenu, { isAtTill: true }).menu,
    pass: usePass(screen, 'counter', onRevoked),
    location: {
      ...location,
      tenders: settings?.tenders,
      smallestCoin: settings?.smallestCoin,
      valueAccounts: (settings ?? location).valueAccounts,
    },
    readers: withinReach(
      readers.filter(({ status }) => status === 'ready'),
      me?.id,
    ),
    printers: withinReach(
      printers.filter(({ printsReceipts }) => printsReceipts),
      me?.id,
    ),
    mayRefund: isInCharge(role) || settings?.approvals?.includes('refund') === true,
    remind,
  };
  const isPaired = me?.name === null && demoToken === undefined;
  const pins = isPaired
    ? { screen: asScreen, cashier, needsPin: settings?.tillsNeedPin === true, onChange: setCashier }
    : null;
  return { till, pins, drawers, chooseDrawer, reminder };
}

/** Those that stand at this till or, if none does, those that stand at no particular one. */
function withinReach<Device extends { screen: string | null }>(
  devices: Device[],
  screen?: string,
): Device[] {
  const own = devices.filter((device) => device.screen === screen);
  return own.length > 0 ? own : devices.filter((device) => device.screen === null);
}
