import {
  latenessOf,
  priorityOf,
  workSeconds,
  type Lateness,
  type OpenTicket,
} from '../../../../domain/kitchen/rules.js';
import { sum } from '../../../../domain/money.js';
import type { LineView, OrderView, TicketView } from '../../../../domain/orders/view.js';
import { allLines } from '../../../shared/staff/use-pass.js';

export const EXPO = '*';

/** One ticket of one order, as a screen shows it. */
export interface Card extends OpenTicket {
  key: string;
  order: OrderView;
  ticket: TicketView;
  dishes: LineView[];
  state: 'held' | 'new' | 'cooking' | 'ready' | 'cancelled';
  removed: OrderView['removed'];
  /** Names the edit or cancellation that a cook has to see, if there is one. */
  news: string | null;
}

export function cardsOf(order: OrderView): Card[] {
  const lines = allLines(order);
  return order.tickets.map((ticket) => {
    const key = `${order.id}/${ticket.id}`;
    const dishes = lines.filter((line) => line.ticketId === ticket.id);
    const removed = order.removed.filter((line) => line.ticketId === ticket.id);
    const state = stateOf(ticket, dishes);
    const revision = Math.max(ticket.revision, ...removed.map((line) => line.revision));
    const wasEverDue =
      Date.parse(ticket.fireAt) <= Date.parse(order.history.at(-1)?.at ?? '') ||
      order.status !== 'CANCELLED';
    return {
      key,
      order,
      ticket,
      dishes,
      state,
      removed,
      // Not translated: a key that the tablet keeps.
      news:
        state === 'cancelled'
          ? wasEverDue && !isAllReady(dishes)
            ? `${key} cancelled`
            : null
          : revision > 1
            ? `${key} ${revision}`
            : null,
      fireAt: Date.parse(ticket.fireAt),
      orderItems: sum(order.lines.map(({ quantity }) => quantity)),
      isExpedited: order.isExpedited ?? false,
      isVip: order.isVip ?? false,
    };
  });
}

export function isToCook({ state }: Card): boolean {
  return state === 'new' || state === 'cooking';
}

/** The most urgent first. A cancellation comes before all, since someone may be cooking it. */
export function byPriority(cards: Card[], now: number): Card[] {
  const work = workSeconds(cards.filter(isToCook));
  const priority = (card: Card): number =>
    card.state === 'cancelled' ? 1e9 : priorityOf(card, work, now);
  return cards.toSorted(
    (a, b) => priority(b) - priority(a) || a.fireAt - b.fireAt || a.order.number - b.order.number,
  );
}

export function worstLateness(cards: Card[], now: number): Lateness {
  const all = cards.filter(isToCook).map((card) => latenessOf(card, now));
  return (['critical', 'late'] as const).find((lateness) => all.includes(lateness)) ?? 'on_time';
}

export function nameOf({ name, variantName }: LineView): string {
  return variantName ? `${name}, ${variantName}` : name;
}

/** How many of each dish are still to make, the most first. */
export function allDay(cards: Card[]): [name: string, count: number][] {
  const counts = new Map<string, number>();
  for (const dish of cards.filter(isToCook).flatMap(({ dishes }) => dishes)) {
    if (dish.readyAt === null && !dish.parts)
      counts.set(nameOf(dish), (counts.get(nameOf(dish)) ?? 0) + dish.quantity);
  }
  return [...counts].sort(([a, first], [b, second]) => second - first || a.localeCompare(b));
}

/** Derived from the lines, which show a tap optimistically, before the server confirms it. */
function stateOf({ status }: TicketView, dishes: LineView[]): Card['state'] {
  if (status === 'cancelled') return status;
  if (isAllReady(dishes)) return 'ready';
  if (dishes.some(({ startedAt }) => startedAt !== null)) return 'cooking';
  return status === 'held' ? 'held' : 'new';
}

function isAllReady(dishes: LineView[]): boolean {
  return dishes.length > 0 && dishes.every(({ readyAt }) => readyAt !== null);
}
