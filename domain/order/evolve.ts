import { assert } from '../assert.js';
import type { TicketPlan } from '../kitchen.js';
import type { OrderEvent } from './commands.js';
import type { Order, OrderLine, Ticket } from './order.js';
import { canMove } from './status.js';

/** More than starting and bumping every line of the largest order takes. */
const SIGNALS_REMEMBERED = 500;

export function evolve(order: Order, event: OrderEvent): Order {
  const next = { ...order, ...changesBy(order, event), sequence: order.sequence + 1 };
  return { ...next, tickets: next.tickets.map((ticket) => followLines(ticket, next)) };
}

function changesBy(order: Order, event: OrderEvent): Partial<Order> {
  const { at } = event;
  switch (event.type) {
    case 'StatusChanged': {
      const { to, by, reason } = event;
      assert(canMove(order.status, to), `an order can move from ${order.status} to ${to}`);
      return {
        status: to,
        history: [...order.history, { from: order.status, to, by, reason, at }],
      };
    }
    case 'StockChanged':
      return { stock: event.stock };
    case 'PaymentChanged':
      return {
        tenders: order.tenders.map((tender) =>
          tender.id === event.tenderId ? { ...tender, ...event.state } : tender,
        ),
      };
    case 'Routed':
      return route(order, event.tickets, at);
    case 'LinesStarted':
      return changeLines(order, event.lineIds, { startedAt: at });
    case 'LinesBumped':
      return changeLines(order, event.lineIds, { readyAt: at });
    case 'LinesRecalled':
      return changeLines(order, event.lineIds, { readyAt: null });
    case 'SignalHeard': {
      const heard = { key: event.key, refusal: event.refusal };
      return { signals: [...order.signals, heard].slice(-SIGNALS_REMEMBERED) };
    }
    case 'Stopped':
      return { stop: event.why };
    case 'Settled':
      return { settledAt: at };
  }
}

function route(order: Order, plans: TicketPlan[], at: number): Partial<Order> {
  const lines = order.lines.map((line) => {
    const plan = plans.find(({ lineIds }) => lineIds.includes(line.id));
    assert(plan, `line ${line.id} is on a ticket`);
    return { ...line, ticketId: plan.id, fireAt: at };
  });
  const tickets = plans.map(({ id, station }): Ticket => ({
    id,
    station,
    status: 'new',
    fireAt: at,
    startedAt: null,
    readyAt: null,
  }));
  return { lines, tickets, routedAt: at };
}

function changeLines(order: Order, ids: string[], change: Partial<OrderLine>): Partial<Order> {
  return {
    lines: order.lines.map((line) => (ids.includes(line.id) ? { ...line, ...change } : line)),
  };
}

/** A ticket starts with its first line and is ready with its last. */
function followLines(ticket: Ticket, order: Order): Ticket {
  if (order.status === 'CANCELLED') return { ...ticket, status: 'cancelled' };
  const lines = order.lines.filter((line) => line.ticketId === ticket.id);
  const starts = lines.flatMap((line) => line.startedAt ?? []);
  const bumps = lines.flatMap((line) => line.readyAt ?? []);
  if (starts.length === 0) return ticket;

  const readyAt = bumps.length === lines.length ? Math.max(...bumps) : null;
  const status = readyAt === null ? 'cooking' : 'ready';
  return { ...ticket, status, startedAt: Math.min(...starts), readyAt };
}
