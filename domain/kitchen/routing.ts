import { assert } from '../assert.js';
import type { Station } from '../locations/location.js';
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

export function roundOf(plan: Plan, stations: Station[], prefix: string): Round {
  const tickets = plan.tickets.map((ticket, index) => ({
    ...ticket,
    id: `${prefix}${index + 1}`,
    isPrinted: stations.some(({ id, printer }) => id === ticket.station && printer !== undefined),
  }));
  return { readyAt: plan.readyAt, tickets };
}

export function ticketFor<Ticket extends PlannedTicket>(tickets: Ticket[], lineId: string): Ticket {
  const ticket = tickets.find(({ lineIds }) => lineIds.includes(lineId));
  assert(ticket, `line ${lineId} is on a ticket`);
  return ticket;
}
