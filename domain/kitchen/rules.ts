import { sum } from '../money.js';
import { MINUTE, SECOND } from '../time.js';

/** A ticket that is on a station's screen, as far as these rules look at it. */
export interface OpenTicket {
  fireAt: number;
  dishes: { item: string; quantity: number; prepSeconds: number }[];
  /** The units in its whole order. */
  orderItems: number;
  isExpedited: boolean;
  isVip: boolean;
}

export type Lateness = 'on_time' | 'late' | 'critical';

const SMALL_ORDER_ITEMS = 3;
const BUSY_SECONDS = 30 * 60;
const BATCH = { tickets: 3, withinMs: 120 * SECOND, likeness: 0.7 };

export function estimateSeconds(dishes: { prepSeconds: number }[]): number {
  return Math.max(0, ...dishes.map((dish) => dish.prepSeconds));
}

export function latenessOf(
  { fireAt, dishes }: Pick<OpenTicket, 'fireAt' | 'dishes'>,
  now: number,
): Lateness {
  const estimate = estimateSeconds(dishes) * SECOND;
  if (now - fireAt > 1.5 * estimate) return 'critical';
  return now - fireAt > estimate ? 'late' : 'on_time';
}

/** The work that a station has in front of it: the sum of its tickets' estimates. */
export function workSeconds(tickets: OpenTicket[]): number {
  return sum(tickets.map((ticket) => estimateSeconds(ticket.dishes)));
}

export function priorityOf(ticket: OpenTicket, stationWorkSeconds: number, now: number): number {
  const minutes = Math.max(0, Math.floor((now - ticket.fireAt) / MINUTE));
  const isQuickWin = ticket.orderItems <= SMALL_ORDER_ITEMS && stationWorkSeconds > BUSY_SECONDS;
  return (
    10 * minutes +
    (ticket.isExpedited ? 1000 : 0) +
    (ticket.isVip ? 500 : 0) +
    (isQuickWin ? 200 : 0)
  );
}

/** The share of their dishes that two tickets have in common. */
export function likeness(a: OpenTicket, b: OpenTicket): number {
  const [first, second] = [a, b].map(({ dishes }) => new Set(dishes.map(({ item }) => item)));
  const all = new Set([...(first ?? []), ...(second ?? [])]);
  return [...all].filter((item) => first?.has(item) && second?.has(item)).length / all.size;
}

/** Suggests batches among the tickets already fired. No ticket is ever delayed to fill a batch. */
export function batchesOf<Ticket extends OpenTicket>(tickets: Ticket[]): Ticket[][] {
  const batches: Ticket[][] = [];
  let left = tickets.toSorted((a, b) => a.fireAt - b.fireAt);
  for (let [first] = left; first; [first] = left) {
    const batch = [first];
    for (const ticket of left.slice(1)) {
      if (ticket.fireAt - first.fireAt > BATCH.withinMs) break;
      if (batch.every((member) => likeness(member, ticket) >= BATCH.likeness)) batch.push(ticket);
    }
    if (batch.length >= BATCH.tickets) batches.push(batch);
    const dealtWith = batch.length >= BATCH.tickets ? batch : [first];
    left = left.filter((ticket) => !dealtWith.includes(ticket));
  }
  return batches;
}
