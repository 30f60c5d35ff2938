// Not translated, in this whole file: only Temporal's UI shows it, to operators.
import type { Order, OrderStatus } from './order.js';

const WORDS: Record<OrderStatus, string> = {
  PAYMENT_PENDING: 'checking out',
  PAYMENT_AUTHORIZED: 'paid for',
  ORDER_PLACED: 'placed',
  ORDER_CONFIRMED: 'accepted',
  PREPARING: 'cooking',
  READY_FOR_PICKUP: 'ready',
  OUT_FOR_DELIVERY: 'on its way',
  COMPLETED: 'handed over',
  REJECTED: 'rejected',
  CANCELLED: 'cancelled',
  REFUNDED: 'refunded',
};

const CHECK_WORDS: Partial<typeof WORDS> = {
  ORDER_PLACED: 'open',
  COMPLETED: 'closed',
  CANCELLED: 'void',
};

/** A few words on where an order stands, such as "ready, charged". */
export function progressOf(order: Order): string {
  const words = (order.check && CHECK_WORDS[order.status]) ?? WORDS[order.status];
  if (order.settledAt !== null) return `${words}, settled`;
  return order.tenders.some((tender) => tender.status === 'captured') ? `${words}, charged` : words;
}

/** Markdown for the Temporal Web UI. It holds ids and numbers, and no text that a user wrote. */
export function describeForOperator(order: Order): string {
  return [
    `**${order.check ? 'Check' : 'Order'} ${order.number}: ${progressOf(order)}**`,
    ...(order.check?.rounds.map((id) => `- Round \`order-${id}\``) ?? []),
    ...order.tickets.map((ticket) => `- Ticket for \`${ticket.station}\`: ${ticket.status}`),
    ...(order.delivery ? [`- Delivery: ${order.delivery.status.replaceAll('_', ' ')}`] : []),
    ...order.tenders.map((tender) => `- Payment by ${tender.method}: ${tender.status}`),
  ].join('\n');
}
