import { assert } from '../assert.js';
import type { OrderEvent } from './commands.js';
import { asPickup, followDelivery } from './delivery.js';
import {
  addTickets,
  changeLines,
  fire,
  fireCourse,
  followLines,
  replan,
  startLines,
} from './evolve-kitchen.js';
import type { Order, Tender } from './order.js';
import { afterRemoval, followShortage } from './shortage.js';
import { canMove } from './status.js';
import { priceOrder } from './pricing/price-order.js';
import { isCashKind } from '../payments/tender-kinds.js';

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
      const closesCheck = order.check && order.status === 'ORDER_PLACED' && to === 'COMPLETED';
      assert(
        closesCheck || canMove(order.status, to),
        `an order can move from ${order.status} to ${to}`,
      );
      return {
        status: to,
        history: [...order.history, { from: order.status, to, by, reason, at }],
      };
    }
    case 'StockChanged':
      return { stock: event.stock };
    case 'PaymentChanged':
      return changeTender(order, event.tenderId, () => event.state);
    case 'TendersAdded':
      return { tenders: [...order.tenders, ...event.tenders] };
    case 'CashTaken': {
      const { type, ...entry } = event;
      return { cash: [...order.cash, entry] };
    }
    case 'CashUndone':
      return undoCash(order, event);
    case 'TenderTaken': {
      const taken = { by: event.by, at, tip: event.tip, ...(event.part && { part: event.part }) };
      return changeTender(order, event.tenderId, () => ({ isSpare: false, taken }));
    }
    case 'TenderRaised':
      return changeTender(order, event.tenderId, ({ amount }) => ({
        amount: amount + event.amount,
      }));
    case 'TenderLowered':
      return changeTender(order, event.tenderId, ({ amount, heldAmount = amount, taken }) => ({
        amount: event.amount,
        heldAmount,
        taken: taken && { ...taken, part: event.part },
      }));
    case 'TenderUndone':
      return changeTender(order, event.tenderId, () => ({ isSpare: true }));
    case 'SurplusReturned':
      return changeTender(order, event.tenderId, ({ refunded }) => ({
        surplus: event.amount,
        refunded: refunded + event.amount,
      }));
    case 'Repriced':
      return { terms: event.terms, ...priceOrder(order.lines, event.terms) };
    case 'ExceptionMade':
      return { exceptions: [...(order.exceptions ?? []), { ...event.exception, at }] };
    case 'Routed':
      return {
        ...addTickets(order, event.round, at),
        routedAt: at,
        ...(order.plannedRound && { plannedRound: null }),
      };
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
    case 'CheckChanged':
    case 'RoundChanged':
      return event.changes;
    case 'CourseFired':
      return fireCourse(order, event.plan, at);
  }
}

function changeTender(
  { tenders }: Order,
  id: string,
  change: (tender: Tender) => Partial<Tender>,
): Partial<Order> {
  return { tenders: tenders.map((each) => (each.id === id ? { ...each, ...change(each) } : each)) };
}

/** The cash leaves the drawer that it went into, and the food waits for it again. */
function undoCash(
  { cash, tenders }: Order,
  { entry, by, at }: Extract<OrderEvent, { type: 'CashUndone' }>,
): Partial<Order> {
  const undone = cash[entry];
  assert(undone, `the order has a cash entry ${entry}`);
  const { amount, rounding, drawer } = undone;
  const back = { amount: -amount, rounding: rounding && -rounding, drawer, by, at, isUndo: true };
  return {
    cash: [...cash.map((each) => (each === undone ? { ...each, isUndone: true } : each)), back],
    tenders: tenders.map((each) => (isCashKind(each) ? { ...each, isLater: true } : each)),
  };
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
