import { assert } from '../assert.js';
import { hasPrinter, type Station } from '../locations/location.js';
import type { Plan, PlannedTicket } from './schedule.js';

export interface TicketPlan extends PlannedTicket {
  id: string;
  isPrinted: boolean;
}

/** The tickets for one checkout or one edit. */
export interface Round {
  readyAt: number;
  tickets: TicketPlan[];
}

/** The kitchen's own record of an order, kept apart from it so that the two can be compared. */
export interface Routing {
  orderId: string;
  status: 'open' | 'served' | 'withdrawn';
  tickets: TicketPlan[];
  /** By the prefix of its tickets' ids. */
  readyAts: Record<string, number>;
}

/** The prefix of the ids of a checkout's tickets. */
export const FIRST_ROUND = 't';

export function roundOf(plan: Plan, stations: Station[], prefix: string): Round {
  const tickets = plan.tickets.map((ticket, index) => ({
    ...ticket,
    id: `${prefix}${index + 1}`,
    isPrinted: stations.some((station) => station.id === ticket.station && hasPrinter(station)),
  }));
  return { readyAt: plan.readyAt, tickets };
}

/** The clock that planned a round may be ahead of the workflow's, and its first ticket must fire now. */
export function firedBy(now: number, round: Round): Round {
  const early = Math.max(0, Math.min(...round.tickets.map(({ fireAt }) => fireAt)) - now);
  return {
    ...round,
    tickets: round.tickets.map((ticket) => ({ ...ticket, fireAt: ticket.fireAt - early })),
  };
}

export function ticketFor<Ticket extends PlannedTicket>(tickets: Ticket[], lineId: string): Ticket {
  const ticket = tickets.find(({ lineIds }) => lineIds.includes(lineId));
  assert(ticket, `line ${lineId} is on a ticket`);
  return ticket;
}
