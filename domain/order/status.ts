import { sum } from '../money.js';
import { ORDER_STATUSES, type Order, type OrderStatus } from './order.js';

const NEXT: Record<OrderStatus, OrderStatus[]> = {
  PAYMENT_PENDING: ['PAYMENT_AUTHORIZED', 'REJECTED'],
  PAYMENT_AUTHORIZED: ['ORDER_PLACED', 'REJECTED'],
  ORDER_PLACED: ['ORDER_CONFIRMED', 'CANCELLED'],
  ORDER_CONFIRMED: ['PREPARING', 'CANCELLED'],
  PREPARING: ['READY_FOR_PICKUP', 'CANCELLED'],
  READY_FOR_PICKUP: ['PREPARING', 'OUT_FOR_DELIVERY', 'COMPLETED', 'CANCELLED'],
  OUT_FOR_DELIVERY: ['COMPLETED'],
  COMPLETED: ['REFUNDED'],
  REJECTED: [],
  CANCELLED: [],
  REFUNDED: [],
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

export function hasStartedCooking(order: Order): boolean {
  return order.lines.some((line) => line.startedAt !== null);
}

/**
 * Whether the outside may see this state. It sees a checkout once the kitchen has it, and an
 * ending once the stock agrees with it.
 */
export function isPresentable(order: Order): boolean {
  return isClosed(order) ? order.stock === 'settled' : order.routedAt !== null;
}

export interface PaymentSummary {
  held: number;
  captured: number;
  refunded: number;
}

export function paymentOf(tenders: Order['tenders']): PaymentSummary {
  return {
    held: sum(tenders.map((tender) => (tender.status === 'held' ? tender.amount : 0))),
    captured: sum(tenders.map((tender) => tender.captured)),
    refunded: sum(tenders.map((tender) => tender.refunded)),
  };
}
