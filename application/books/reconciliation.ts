import { spanOfBusinessDay } from '../../domain/locations/business-day.js';
import { inEnglish, type Translate } from '../../domain/language/phrase.js';
import { providerLocationOf, type Location } from '../../domain/locations/location.js';
import type { Order, StoredOrder } from '../../domain/orders/order.js';
import { holdKey, type Hold, type ProviderPayment } from '../../domain/payments/payments.js';
import { checkBalance, checkStrayPayment } from '../../domain/books/closing-check/check-books.js';
import { checkOrder } from '../../domain/books/closing-check/check-order.js';
import type { Problem, Reconciliation } from '../../domain/books/closing-check/problems.js';
import { MINUTE } from '../../domain/time.js';
import type { Store } from '../../store/store.js';
import { checkValueAccounts, checkValueOrders } from '../value-accounts/closing-check.js';
import {
  cashExpectedOn,
  checkDrawers,
  checkJournalOf,
  postWhatVersion1Missed,
} from './cash-check.js';
import { accountOf } from '../../domain/payments/accounts.js';

/** Allows for clock skew between the payment provider and Hotpass. */
const CLOCK_MARGIN = 10 * MINUTE;
const MAX_PROBLEMS = 1000;

/** Identifies one provider's payment records for one location. */
export type Books = Pick<
  Hold,
  'provider' | 'account' | 'providerLocation' | 'locationId' | 'currency'
>;
export type ListPayments = (
  books: Books,
  from: number,
  to: number,
) => AsyncIterable<ProviderPayment[]>;

/** The closing check: compares a day's orders with the provider's payments, the journal, drawers, tickets and stock. */
export async function reconcile(
  store: Store,
  location: Location,
  day: string,
  listPayments: ListPayments,
  t: Translate = inEnglish,
): Promise<Reconciliation> {
  // Read the orders first: once an order is settled, its payments and stock no longer change.
  const began = Date.now();
  const pages: StoredOrder[][] = [];
  for await (const page of store.orders.ofDay(location.id, day)) pages.push(page);
  const orders = pages.flat();

  const read = async (from: number, to: number): Promise<ProviderPayment[]> => {
    const payments: ProviderPayment[] = [];
    for (const books of from < to ? booksOf(location, orders) : [])
      for await (const page of listPayments(books, from, to)) payments.push(...page);
    return payments;
  };
  const { from, to } = spanOfBusinessDay(location, day);
  const ofTheDay = await read(from, to);
  // An order for this day may have been paid for on an earlier one, or after midnight.
  const first = (orders[0]?.createdAt ?? Infinity) - CLOCK_MARGIN;
  const last = orders.reduce((at, { settledAt }) => Math.max(at, settledAt ?? 0), 0) + CLOCK_MARGIN;
  const payments = byKey([...(await read(first, from)), ...ofTheDay, ...(await read(to, last))]);

  const problems: Problem[] = [];
  for (const page of pages) problems.push(...(await checkOrders(store, page, payments, began, t)));
  for await (const refunds of store.refunds.ofDay(location.id, day))
    await postWhatVersion1Missed(store, [], refunds);
  problems.push(...(await checkDrawers(store, location, day, t)));
  problems.push(...(await checkValueAccounts(store, location, t)));
  problems.push(...(await checkStrays(store, location, orders, ofTheDay, t)));
  for await (const [stock, ledger] of store.ingredients.balancesAndSums(location.id)) {
    problems.push(...checkBalance(stock, ledger, t));
  }
  return {
    day,
    balanced: problems.length === 0,
    orders: orders.length,
    currency: location.currency,
    cashExpected: await cashExpectedOn(store, location, day),
    problems: problems.slice(0, MAX_PROBLEMS),
  };
}

/** More than one on the day that a location changes its provider or account. */
function booksOf(location: Location, orders: Order[]): Books[] {
  const { id: locationId, currency } = location;
  const present = {
    ...location,
    ...accountOf(location),
    providerLocation: providerLocationOf(location),
  };
  const all = [present, ...orders.map(({ policy }) => policy)].map(
    ({ paymentProvider: provider, account, providerLocation }) => ({
      provider,
      account,
      providerLocation,
      locationId,
      currency,
    }),
  );
  return [...new Map(all.map((books) => [JSON.stringify(books), books])).values()];
}

/** Groups by hold key. Drops duplicate listings, but keeps both payments of a double charge. */
function byKey(payments: ProviderPayment[]): Map<string | null, ProviderPayment[]> {
  const found = new Map<string | null, ProviderPayment[]>();
  for (const payment of payments.filter(({ key }) => key !== null)) {
    const others = found
      .get(payment.key)
      ?.filter(({ reference }) => reference !== payment.reference);
    found.set(payment.key, [...(others ?? []), payment]);
  }
  return found;
}

async function checkOrders(
  store: Store,
  orders: StoredOrder[],
  payments: Map<string | null, ProviderPayment[]>,
  began: number,
  t: Translate,
): Promise<Problem[]> {
  const ids = orders.map((order) => order.id);
  const [routings, movements, refunds] = await Promise.all([
    store.kitchen.routingsOf(ids),
    store.stockLedger.linesOfOrders(ids),
    store.refunds.ofOrders(ids),
  ]);
  // Skip orders with a refund in progress. A refund that stalls gets its own case.
  const moving = refunds
    .filter(({ finishedAt }) => (finishedAt ?? began) >= began)
    .map(({ orderId }) => orderId);
  const still = orders.filter(({ id }) => !moving.includes(id));
  await postWhatVersion1Missed(store, orders, refunds);
  const problems = still.flatMap((order) => {
    const evidence = {
      payments: keysOf(order).flatMap((key) => payments.get(key) ?? []),
      routing: routings.find((routing) => routing.orderId === order.id),
      movements: movements.filter((movement) => movement.orderId === order.id),
    };
    return checkOrder(order, evidence, Date.now(), t);
  });
  return [
    ...problems,
    ...(await checkJournalOf(store, still, refunds, t)),
    ...(await checkValueOrders(store, still, refunds, t)),
  ];
}

async function checkStrays(
  store: Store,
  location: Location,
  orders: Order[],
  payments: ProviderPayment[],
  t: Translate,
): Promise<Problem[]> {
  const ofTheDay = new Set<string | null>(orders.flatMap(keysOf));
  const others = payments.filter(({ key }) => !ofTheDay.has(key));
  // These may belong to another day, or to an order that is newer than this check.
  const records = await store.payments.getMany(others.flatMap(({ key }) => key ?? []));
  const otherOrders = await store.orders.getMany(records.map(({ hold }) => hold.orderId));
  const ofOtherOrders = new Set<string | null>(otherOrders.flatMap(keysOf));
  return others
    .filter(({ key }) => !ofOtherOrders.has(key))
    .flatMap((payment) => checkStrayPayment(payment, location.currency, t));
}

function keysOf(order: Order): string[] {
  return order.tenders.map((tender) => holdKey(order.id, tender.id));
}
