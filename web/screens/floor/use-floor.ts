import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { DrawerView } from '../../../api/routes/books/drawers.js';
import { isClosed } from '../../../domain/orders/status.js';
import type { OrderView } from '../../../domain/orders/view.js';
import type { Table } from '../../../domain/tables/table.js';
import type { CheckView } from '../../../domain/tables/view.js';
import { call } from '../../shared/api/client.js';
import type { StaffApi } from '../../shared/api/staff-api.js';
import { useFeed, withOrder } from '../../shared/api/use-feed.js';
import { useNow } from '../../shared/format/time.js';
import type { Till } from '../../shared/till/till.js';
import type { TillState } from '../../shared/till/use-till.js';

const REREAD_MS = 30_000;
/** A check that has closed stays a while, so that its last frame cannot reopen it and its receipts can be printed. */
const CLOSED_KEPT = 50;

/** What every part of the floor works with. */
export interface Floor {
  till: Till;
  drawers: DrawerView[];
  chooseDrawer: (id: string) => void;
  /** Undefined until they have been read. */
  tables: Table[] | undefined;
  checks: CheckView[] | undefined;
  /** The rounds that are in the kitchen, also those of checks that have been paid. */
  rounds: OrderView[];
  waiters: { id: string; name: string }[];
  me: string | undefined;
  now: number;
  /** Shows an answer at once, before the feed brings the same. */
  note: (check: CheckView) => void;
}

/** `screen` has the device's own token, which keeps the room live while nobody is signed in. */
export function useFloor({ till, drawers, chooseDrawer }: TillState, screen: StaffApi): Floor {
  const { locationId, token } = screen;
  const [checks, setChecks] = useState<CheckView[]>();
  const note = (check: CheckView): void =>
    setChecks((known = []) => {
      const all = withOrder(known, check);
      const stale = all.filter(({ status }) => status !== 'open').slice(0, -CLOSED_KEPT);
      return all.filter((each) => !stale.includes(each));
    });
  useFeed(`floor:${locationId}`, token, (frame) => {
    if (frame.type === 'checks') setChecks(frame.checks);
    if (frame.type === 'check') note(frame.check);
  });
  const { data: tables } = useQuery({
    queryKey: ['tables'],
    queryFn: async () => (await call('GET', `/locations/${locationId}/tables`, { token })).items,
    refetchInterval: REREAD_MS,
  });
  const { data: waiters = [] } = useQuery({
    queryKey: ['waiters'],
    queryFn: async () => (await call('GET', `/locations/${locationId}/waiters`, { token })).items,
    refetchInterval: REREAD_MS,
  });
  const { data: me } = useQuery({
    queryKey: ['me', till.staff.token],
    queryFn: () => till.staff.me(),
  });
  const rounds = till.pass.orders.filter((order) => order.round && !isClosed(order));
  const now = useNow(15_000);
  return { till, drawers, chooseDrawer, tables, checks, rounds, waiters, me: me?.id, now, note };
}

export function roundsOn(check: CheckView, { rounds }: Floor): OrderView[] {
  return rounds.filter(({ id }) => check.lines.some(({ order }) => order === id));
}

export function openChecks({ checks = [] }: Floor): CheckView[] {
  return checks.filter(({ status }) => status === 'open');
}
