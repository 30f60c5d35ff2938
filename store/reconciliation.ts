import type { Location } from '../domain/location.js';
import type { Order } from '../domain/order/order.js';
import { holdKey, type ProviderPayment } from '../domain/payments.js';
import { checkBalance, checkStrayPayment } from '../domain/reconciliation/check-books.js';
import { checkOrder } from '../domain/reconciliation/check-order.js';
import type { Problem } from '../domain/reconciliation/problems.js';
import { spanOfDay } from '../domain/calendar.js';
import { HOUR } from '../domain/time.js';
import type { Store } from './store.js';

/** A checkout just before midnight reaches the provider just after it. */
const PAYMENTS_LAG = HOUR;
const MAX_PROBLEMS = 1000;

export type ListPayments = (from: number, to: number) => AsyncIterable<ProviderPayment[]>;

export interface Reconciliation {
  day: string;
  balanced: boolean;
  orders: number;
  problems: Problem[];
}

/** The closing check: compares a day's orders with the provider's books, the tickets and the stock. */
export async function reconcile(
  store: Store,
  location: Location,
  day: string,
  listPayments: ListPayments,
): Promise<Reconciliation> {
  // The orders are read first: whatever was settled by then has evidence that no longer changes.
  const began = Date.now();
  const pages: Order[][] = [];
  for await (const orders of store.orders.ofDay(location.id, day)) pages.push(orders);
  const { from, to } = spanOfDay(day, location.timeZone);
  // An order for this day may have been paid for on an earlier one.
  const earliest = Math.min(from, pages[0]?.[0]?.createdAt ?? from);
  const payments = new Map<string, ProviderPayment>();
  for await (const page of listPayments(earliest, to + PAYMENTS_LAG)) {
    for (const payment of page) payments.set(payment.key, payment);
  }

  const problems: Problem[] = [];
  for (const orders of pages) problems.push(...(await checkOrders(store, orders, payments, began)));
  problems.push(...(await checkStrays(store, location, pages.flat(), payments)));
  for await (const [stock, ledger] of store.inventory.balancesAndSums(location.id)) {
    problems.push(...checkBalance(stock, ledger));
  }
  return {
    day,
    balanced: problems.length === 0,
    orders: pages.flat().length,
    problems: problems.slice(0, MAX_PROBLEMS),
  };
}

async function checkOrders(
  store: Store,
  orders: Order[],
  payments: Map<string, ProviderPayment>,
  began: number,
): Promise<Problem[]> {
  const ids = orders.map((order) => order.id);
  const [routings, movements, refunds] = await Promise.all([
    store.kitchen.routingsOf(ids),
    store.stockLedger.linesOfOrders(ids),
    store.refunds.ofOrders(ids),
  ]);
  // An order whose refund is on its way is in progress again. If that stalls, it has a case.
  const moving = refunds
    .filter(({ finishedAt }) => (finishedAt ?? began) >= began)
    .map(({ orderId }) => orderId);
  return orders
    .filter(({ id }) => !moving.includes(id))
    .flatMap((order) => {
      const evidence = {
        payments: keysOf(order).flatMap((key) => payments.get(key) ?? []),
        routing: routings.find((routing) => routing.orderId === order.id),
        movements: movements.filter((movement) => movement.orderId === order.id),
      };
      return checkOrder(order, evidence, Date.now());
    });
}

async function checkStrays(
  store: Store,
  location: Location,
  orders: Order[],
  payments: Map<string, ProviderPayment>,
): Promise<Problem[]> {
  const ofTheDay = new Set(orders.flatMap(keysOf));
  const others = [...payments.values()].filter(({ key }) => !ofTheDay.has(key));
  // These may belong to a neighbouring day, or to an order that is newer than this check.
  const ofOtherOrders = new Set(
    (await store.orders.getMany(others.map(({ orderId }) => orderId))).flatMap(keysOf),
  );
  return others
    .filter(({ key }) => !ofOtherOrders.has(key))
    .flatMap((payment) => checkStrayPayment(payment, location.currency));
}

function keysOf(order: Order): string[] {
  return order.tenders.map((tender) => holdKey(order.id, tender.id));
}
