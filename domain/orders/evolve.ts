import { assert } from '../assert.js';
import type { OrderEvent } from './commands.js';
import { asPickup, followDelivery } from './delivery.js';
import {
  addTickets,
  changeLines,
  fire,
  followLines,
  replan,
  startLines,
} from './evolve-kitchen.js';
import type { Order } from './order.js';
import { afterRemoval, followShortage } from './shortage.js';
import { canMove } from './status.js';

/** More than starting and bumping every line of the largest order takes. */
const SIGNALS_REMEMBERED = 500;

export function evolve(order: Order, event: OrderEvent): Order {
  const next = { ...order, ...changesBy(order, event), sequence: order.sequence + 1 };
  const tickets = next.tickets.map((ticket) => followLines(ticket, next));
  return { ...next, tickets, shortage: followShortage(next), delivery: followDelivery(next) };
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
    case 'TendersAdded':
      return { tenders: [...order.tenders, ...event.tenders] };
    case 'CashTaken':
      return { cash: [...order.cash, { amount: event.amount, by: event.by, at }] };
    case 'CardTaken':
      return {
        tenders: order.tenders.map((tender) =>
          tender.id === event.tenderId ? { ...tender, isSpare: false } : tender,
        ),
      };
    case 'Routed':
      return { ...addTickets(order, event.round, at), routedAt: at };
    case 'Replanned':
      return replan(order, event.tickets);
    case 'Fired':
      return fire(order, event.ticketIds, at);
    case 'LinesStarted':
      return startLines(order, event.lineIds, at);
    case 'LinesBumped':
      return changeLines(order, event.lineIds, { readyAt: at });
    case 'LinesRecalled':
      return changeLines(order, event.lineIds, { readyAt: null });
    case 'PromiseMoved':
      return { promisedAt: event.promisedAt };
    case 'Flagged':
      return event.flags;
    case 'Edited':
      return edited(order, event);
    case 'ShortageChanged':
      return { shortage: event.shortage };
    case 'DeliveryChanged':
      return { delivery: event.delivery };
    case 'MadePickup':
      return asPickup(order);
    case 'EditAnswered':
      return { edits: [...order.edits, event.answer] };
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

function edited(
  order: Order,
  { revision, round, at }: Extract<OrderEvent, { type: 'Edited' }>,
): Order {
  const { lines, fees, totals, slot } = revision;
  const isNeeded = (id: string): boolean => revision.tenders.some((tender) => tender.id === id);
  const next = {
    ...order,
    lines,
    fees,
    totals,
    slot,
    shortage: afterRemoval(order, lines),
    revision: order.revision + 1,
    removed: [...order.removed, ...revision.removed],
    tenders: order.tenders.map((tender) =>
      isNeeded(tender.id) ? { ...tender, isSpare: false } : tender,
    ),
  };
  return round ? addTickets(next, round, at) : next;
}
