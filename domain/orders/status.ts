import type { Work } from '../kitchen/schedule.js';
import { sum } from '../money.js';
import {
  ORDER_STATUSES,
  type Order,
  type OrderLine,
  type OrderStatus,
  type Tender,
} from './order.js';

const NEXT: Record<OrderStatus, OrderStatus[]> = {
  PAYMENT_PENDING: ['PAYMENT_AUTHORIZED', 'REJECTED'],
  PAYMENT_AUTHORIZED: ['ORDER_PLACED', 'REJECTED'],
  ORDER_PLACED: ['ORDER_CONFIRMED', 'CANCELLED'],
  ORDER_CONFIRMED: ['PREPARING', 'CANCELLED'],
  PREPARING: ['READY_FOR_PICKUP', 'CANCELLED'],
  READY_FOR_PICKUP: ['PREPARING', 'OUT_FOR_DELIVERY', 'COMPLETED', 'CANCELLED'],
  // Food whose delivery failed is brought back, or given up.
  OUT_FOR_DELIVERY: ['COMPLETED', 'READY_FOR_PICKUP', 'CANCELLED'],
  COMPLETED: ['REFUNDED'],
  REJECTED: [],
  CANCELLED: [],
  // A bank can turn a refund down after the provider said that it had succeeded.
  REFUNDED: ['COMPLETED'],
};

export const SOLD_STATUSES: OrderStatus[] = ['COMPLETED', 'REFUNDED'];
export const OPEN_STATUSES = ORDER_STATUSES.filter((status) => !isClosed({ status }));

export function canMove(from: OrderStatus, to: OrderStatus): boolean {
  return NEXT[from].includes(to);
}

/** True from the moment a status is reached, also once the order has moved past it. */
export function hasReached(order: Order, status: OrderStatus): boolean {
  return order.history.some((change) => change.to === status);
}

/** The order ended without a sale. */
export function isStopped(order: Pick<Order, 'status'>): boolean {
  return order.status === 'REJECTED' || order.status === 'CANCELLED';
}

export function isSold(order: Pick<Order, 'status'>): boolean {
  return SOLD_STATUSES.includes(order.status);
}

export function isClosed(order: Pick<Order, 'status'>): boolean {
  return isStopped(order) || isSold(order);
}

export function wasClosedByPerson(order: Order): boolean {
  return isClosed(order) && order.history.at(-1)?.by.role !== 'system';
}

/** A dish that needs no kitchen is ready without ever being started. */
export function isStillToCook({ startedAt, readyAt }: OrderLine): boolean {
  return startedAt === null && readyAt === null;
}

export function hasStartedCooking(order: Order): boolean {
  return order.lines.some((line) => line.startedAt !== null);
}

/**
 * Whether the outside may see this state. It sees a checkout once the kitchen has it, it is
 * set aside for later or it needs the guest, and an ending once the stock agrees with it.
 */
export function isPresentable(order: Order): boolean {
  if (isClosed(order)) return order.stock === 'settled';
  if (order.check ?? cardAwaitingGuest(order) ?? tenderAtReader(order)) return true;
  return (
    order.routedAt !== null || (order.scheduledFor !== null && order.status === 'ORDER_PLACED')
  );
}

/** When a scheduled order must be ready: for a delivery, so much earlier as the way takes. */
export function dueAtPass({ scheduledFor, delivery }: Order): number | null {
  return scheduledFor === null ? null : scheduledFor - (delivery?.travelMs ?? 0);
}

/** A meal counts as one. */
export function itemsIn(lines: Pick<OrderLine, 'quantity' | 'partOf'>[]): number {
  return sum(lines.map((line) => (line.partOf === null ? line.quantity : 0)));
}

export function workOf(lines: (Work & Pick<OrderLine, 'readyAt'>)[]): Work[] {
  return lines
    .filter((line) => line.readyAt === null)
    .map(({ station, prepSeconds, quantity, fireAt, startedAt }) => ({
      station,
      prepSeconds,
      quantity,
      fireAt,
      startedAt,
    }));
}

/** The card whose bank waits for the guest, if the checkout does. */
export function cardAwaitingGuest(order: Order): Tender | undefined {
  if (order.status !== 'PAYMENT_PENDING') return undefined;
  return order.tenders.find(({ status, reader }) => status === 'action_needed' && !reader);
}

/** The payment for which a reader waits for a card. An order has at most one. */
export function tenderAtReader(order: Order): Tender | undefined {
  return order.tenders.find(
    ({ reader, status, request }) =>
      reader &&
      !isClosed(order) &&
      (request ? !order.edits.some(({ key }) => key === request.key) : status === 'action_needed'),
  );
}

/** By what the guest was first told, since a promise moves when the kitchen falls behind. */
export function isPastPromise(
  { status, firstPromisedAt }: Pick<Order, 'status' | 'firstPromisedAt'>,
  now: number,
): boolean {
  return status !== 'READY_FOR_PICKUP' && status !== 'OUT_FOR_DELIVERY' && now > firstPromisedAt;
}
