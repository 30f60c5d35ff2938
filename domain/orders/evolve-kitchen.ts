import { ticketFor, type Round } from '../kitchen/routing.js';
import { estimateSeconds } from '../kitchen/rules.js';
import { isCooked, type Plan, type PlannedTicket } from '../kitchen/schedule.js';
import { SECOND } from '../time.js';
import type { Order, OrderLine, Ticket } from './order.js';

/** Puts the lines that have no ticket on the round's. An expedited order holds none back. */
export function addTickets(order: Order, planned: Round, at: number): Order {
  const round = heldBack(planned, order.round?.heldUntil ?? null);
  const lines = order.lines.map((line) => {
    if (line.ticketId !== null) return line;
    if (!isCooked(line)) return { ...line, readyAt: line.readyAt ?? at };
    const { id, station, fireAt } = ticketFor(round.tickets, line.id);
    return { ...line, ticketId: id, station, fireAt };
  });
  const tickets = round.tickets.map(({ lineIds, ...plan }): Ticket => ({
    ...plan,
    revision: order.routedAt === null ? 1 : order.revision,
    status: 'held',
    isFired: plan.fireAt <= at,
    estimateSeconds: 0,
    startedAt: null,
    readyAt: null,
  }));
  const next = {
    ...order,
    lines,
    tickets: [...order.tickets, ...tickets],
    promisedAt: Math.max(order.promisedAt, round.readyAt),
  };
  return order.isExpedited
    ? fire(
        next,
        tickets.map(({ id }) => id),
        at,
      )
    : next;
}

function heldBack(round: Round, until: number | null): Round {
  if (until === null) return round;
  return { readyAt: until, tickets: round.tickets.map((ticket) => ({ ...ticket, fireAt: until })) };
}

/** Gives a held course's tickets their times, and the order its promise. With no plan, all are due now. */
export function fireCourse(order: Order, plan: Plan | null, at: number): Order {
  const timed = <Part extends { station: string; fireAt: number }>(part: Part): Part => {
    const planned = plan?.tickets.find(({ station }) => station === part.station)?.fireAt;
    return { ...part, fireAt: Math.min(part.fireAt, planned ?? at) };
  };
  const promisedAt = plan?.readyAt ?? at + estimateSeconds(order.lines) * SECOND;
  return {
    ...order,
    round: order.round && { ...order.round, heldUntil: null },
    lines: order.lines.map(timed),
    tickets: order.tickets.map(timed),
    firstPromisedAt: promisedAt,
    promisedAt,
  };
}

/** Before routing, the lines alone carry the plan, and other orders are planned around them. */
export function replan(order: Order, tickets: PlannedTicket[]): Order {
  const lines = order.lines.map((line) => {
    if (!isCooked(line)) return line;
    const { station, fireAt } = ticketFor(tickets, line.id);
    return { ...line, station, fireAt };
  });
  return { ...order, lines };
}

export function fire(order: Order, ticketIds: (string | null)[], at: number): Order {
  const early = order.tickets
    .filter(({ id, isFired }) => !isFired && ticketIds.includes(id))
    .map(({ id }) => id);
  const fireAt = (planned: number): number => Math.min(planned, at);
  return {
    ...order,
    tickets: order.tickets.map((ticket) =>
      early.includes(ticket.id)
        ? { ...ticket, isFired: true, fireAt: fireAt(ticket.fireAt) }
        : ticket,
    ),
    lines: order.lines.map((line) =>
      early.some((id) => id === line.ticketId) ? { ...line, fireAt: fireAt(line.fireAt) } : line,
    ),
  };
}

/** A cook may start a held ticket. */
export function startLines(order: Order, lineIds: string[], at: number): Order {
  const lines = order.lines.filter(({ id }) => lineIds.includes(id));
  const fired = fire(
    order,
    lines.map(({ ticketId }) => ticketId),
    at,
  );
  return changeLines(fired, lineIds, { startedAt: at });
}

export function changeLines(order: Order, ids: string[], change: Partial<OrderLine>): Order {
  return {
    ...order,
    lines: order.lines.map((line) => (ids.includes(line.id) ? { ...line, ...change } : line)),
  };
}

/** A ticket starts with its first line and is ready with its last. */
export function followLines(ticket: Ticket, order: Order): Ticket {
  const lines = order.lines.filter((line) => line.ticketId === ticket.id);
  if (order.status === 'CANCELLED' || lines.length === 0) return { ...ticket, status: 'cancelled' };
  const starts = lines.flatMap((line) => line.startedAt ?? []);
  const bumps = lines.flatMap((line) => line.readyAt ?? []);
  const estimated = { ...ticket, estimateSeconds: estimateSeconds(lines) };
  if (starts.length === 0) return { ...estimated, status: ticket.isFired ? 'new' : 'held' };

  const readyAt = bumps.length === lines.length ? Math.max(...bumps) : null;
  return {
    ...estimated,
    status: readyAt === null ? 'cooking' : 'ready',
    startedAt: Math.min(...starts),
    readyAt,
  };
}
