import {
  cashOutsideShift,
  checkJournal,
  checkShift,
} from '../../domain/books/closing-check/check-cash.js';
import type { Problem } from '../../domain/books/closing-check/problems.js';
import { entriesOfOrder, entriesOfRefunds } from '../../domain/books/journal/order-entries.js';
import type { Translate } from '../../domain/language/phrase.js';
import { businessDayOf } from '../../domain/locations/business-day.js';
import type { Location } from '../../domain/locations/location.js';
import { sum } from '../../domain/money.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import type { Refund } from '../../domain/payments/refunds.js';
import type { Store } from '../../store/store.js';
import { namesOfUsers, withNames } from './shifts.js';

// The closing check's share that reads the journal and the drawers.

/** The first release keeps no journal, and may have served beside this one or after a rollback. */
export async function postWhatVersion1Missed(
  store: Store,
  orders: StoredOrder[],
  refunds: Refund[],
): Promise<void> {
  const isOld = ({ rulesVersion }: { rulesVersion: number }): boolean => rulesVersion < 2;
  const ids = [...new Set(refunds.filter(isOld).map(({ orderId }) => orderId))];
  const [refunded, theirRefunds] = await Promise.all([
    store.orders.getMany(ids),
    ids.length > 0 ? store.refunds.ofOrders(ids) : [],
  ]);
  await store.journal.postLate([
    ...orders.filter(isOld).flatMap((order) => entriesOfOrder(order, Date.now())),
    ...refunded.flatMap((order) =>
      entriesOfRefunds(
        theirRefunds.filter(({ orderId }) => orderId === order.id),
        order,
        Date.now(),
      ),
    ),
  ]);
}

export async function checkJournalOf(
  store: Store,
  orders: StoredOrder[],
  refunds: Refund[],
  t: Translate,
): Promise<Problem[]> {
  const entries = await store.journal.ofOrders(orders.map(({ id }) => id));
  const problems = orders.flatMap((order) => {
    const isOwn = ({ orderId }: { orderId?: string }): boolean => orderId === order.id;
    return checkJournal(order, refunds.filter(isOwn), entries.filter(isOwn), t);
  });
  // An order that has changed since it was read is rightly behind its journal.
  const latest = await store.orders.getMany(problems.flatMap(({ orderId }) => orderId ?? []));
  const unchanged = latest.filter(({ id, version }) =>
    orders.some((read) => read.id === id && read.version === version),
  );
  return problems.filter(({ orderId }) => unchanged.some(({ id }) => id === orderId));
}

export async function checkDrawers(
  store: Store,
  location: Location,
  day: string,
  t: Translate,
): Promise<Problem[]> {
  const { id, currency } = location;
  const [shifts, outside] = await Promise.all([
    store.shifts.toCheckOn(id, day),
    store.journal.outsideShifts(id, day),
  ]);
  const isDayOver = day < businessDayOf(location, Date.now());
  const problems: Problem[] = [];
  for (const shift of await withNames(store, location, shifts)) {
    const person = shift.countedByName ?? shift.openedByName ?? '';
    const others = (await namesOfUsers(store, shift)).filter((name) => name !== person);
    const balance = await store.journal.balanceOf(shift);
    problems.push(...checkShift({ ...shift, person, others, balance }, isDayOver, currency, t));
  }
  const names = await store.audit.namesOf(
    id,
    outside.map(({ by }) => by.id),
  );
  return [
    ...problems,
    ...outside.map((entry) =>
      cashOutsideShift(entry, names.get(entry.by.id) ?? entry.by.id ?? entry.by.role, currency, t),
    ),
  ];
}

export async function cashExpectedOn(store: Store, { id }: Location, day: string): Promise<number> {
  const sums = await store.journal.sumsOfOrders(id, { from: day, to: day });
  return sum(sums.map(({ account, amount }) => (account.startsWith('cash:') ? amount : 0)));
}
