import type { Order } from '../orders/order.js';
import { SECOND } from '../time.js';

/**
 * For each station, the longest that a fired ticket has been open, in seconds. The time that its
 * slowest dish takes is left out, so that a long roast is no backlog.
 */
export function backlogByStation(
  stations: { id: string }[],
  orders: Pick<Order, 'tickets' | 'lines'>[],
  now: number,
): Map<string, number> {
  const backlog = new Map(stations.map(({ id }) => [id, 0]));
  for (const { tickets, lines } of orders) {
    for (const { id, station, status, fireAt } of tickets) {
      if (status !== 'new' && status !== 'cooking') continue;
      const cooking = lines.map((line) => (line.ticketId === id ? line.prepSeconds : 0));
      const waited = Math.round((now - fireAt) / SECOND) - Math.max(0, ...cooking);
      backlog.set(station, Math.max(backlog.get(station) ?? 0, waited));
    }
  }
  return backlog;
}
