import type { Actor } from '../staff/access.js';
import { refuseIfBelowMinimum } from '../payments/card-minimums.js';
import { refuseIfTooMany } from './checkout/guest-limits.js';
import type { QuotedLine } from './checkout/quote.js';
import { planTenders, type Payment, type TenderTerms } from './checkout/tenders.js';
import { refuseCashAtDoor } from '../delivery/delivery.js';
import { belowMinimum } from '../delivery/zones.js';
import { LIMITS } from '../limits.js';
import { sum } from '../money.js';
import { priceOrder } from './pricing/price-order.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import { SECOND } from '../time.js';
import { phrase } from '../language/phrase.js';
import type { Order, OrderLine, RemovedLine, Tender } from './order.js';
import { cashTakenOn, owedOn } from './owed.js';
import { answersShortage } from './shortage.js';
import { dueAtPass, hasReached, hasStartedCooking, isClosed, itemsIn } from './status.js';
import { hasProvider, isCashKind, isHeldKind } from '../payments/tender-kinds.js';

/** A change that its caller may repeat, and whose answer the order therefore keeps. */
export interface Request {
  /** Of the caller's idempotency key, and of the request that came with it. */
  key: string;
  fingerprint: string;
  by: Actor;
}

export interface Edit extends Request {
  add: QuotedLine[];
  /** `units` is set where a check voids some of its round. */
  remove: { id: string; quantity: number; units?: number[] }[];
  payments: Payment[];
  /** The location's limit, for a guest. */
  maxItems?: number;
  reason?: string;
}

type Change = Pick<Edit, 'by' | 'add' | 'remove' | 'maxItems'>;

/** An order's food and price as an edit would leave them. */
export interface Revision extends Pick<Order, 'lines' | 'fees' | 'totals' | 'slot'> {
  added: OrderLine[];
  removed: RemovedLine[];
  /** What must cover an increase. */
  tenders: Tender[];
}

/** Starts the ids of what an edit adds. A failed edit uses one up too, so no id comes twice. */
export function nextEditPrefix(order: Order): string {
  return `e${order.edits.length + 1}-`;
}

export function tenderTermsOf(order: Order, by: Actor): TenderTerms {
  const { currency, policy } = order;
  return { by, currency, provider: policy.paymentProvider, prefix: nextEditPrefix(order) };
}

export function revise(order: Order, edit: Edit, now: number): Revision | Refused {
  const repriced = reprice(order, edit, now);
  if (isRefused(repriced)) return repriced;
  const tenders = coverIncrease(order, repriced.totals.total, edit);
  return isRefused(tenders) ? tenders : { ...repriced, tenders };
}

export interface EditQuote extends Pick<Order, 'totals'> {
  /** What the cards that are held already do not cover. */
  increase: number;
}

export function priceEdit(order: Order, change: Change, now: number): EditQuote | Refused {
  const repriced = reprice(order, change, now);
  if (isRefused(repriced)) return repriced;
  const { totals } = repriced;
  return { totals, increase: Math.max(0, increaseTo(totals.total, order)) };
}

const ADD_A_ROUND = refuse(
  'conflict',
  'This order is on a check. Add a round to the check.',
  'add',
);

/** For what only an order's own workflow does. */
export const IS_A_CHECK = refuse('conflict', 'This is a table’s check. Change it on the floor.');

function reprice(order: Order, change: Change, now: number): Omit<Revision, 'tenders'> | Refused {
  if (order.round && change.add.length > 0) return ADD_A_ROUND;
  const taken = refuseIfTooLate(order, change) ?? takeOut(order, change.remove);
  if (isRefused(taken)) return taken;

  const added = change.add.map((line) => newLine(order, line, now));
  const { lines, fees, totals } = priceOrder([...taken.lines, ...added], order.terms);
  const slot = order.slot && { ...order.slot, items: itemsIn(lines) };
  return (
    refuseIfUnfit(lines) ??
    refuseIfOverGuestLimit(order, change, lines) ??
    refuseIfUnderMinSpend(order, change, totals.subtotal) ??
    refuseIfTooLittleOnCard({ ...order, totals }) ?? {
      lines,
      fees,
      totals,
      slot,
      added,
      removed: taken.removed,
    }
  );
}

export function refuseIfTooLate(
  order: Order,
  { by, remove }: Pick<Edit, 'by' | 'remove'>,
): Refused | null {
  if (order.status === 'PAYMENT_PENDING')
    return refuse('conflict', 'This order is not placed yet.');
  if (order.check) return IS_A_CHECK;
  // A table can change its mind until the food is served. What was cooked is then waste.
  if (order.round && !isClosed(order) && (by.role !== 'system' || remove[0]?.units)) return null;
  if (isClosed(order) || hasReached(order, 'READY_FOR_PICKUP')) {
    return refuse('too_late', 'This order can no longer be changed. Place another one.');
  }
  if (answersShortage(order, by, remove)) return null;
  if (by.role === 'system') return refuse('conflict', 'These dishes are no longer short.');
  if (!hasStartedCooking(order)) return null;
  if (by.role === 'guest')
    return refuse('too_late', 'The kitchen has started. Please call the restaurant.');
  return remove.length > 0
    ? refuse('too_late', 'The kitchen has started, so dishes can only be added.')
    : null;
}

/** Whether staff take dishes out, for any reason but a shortage. */
export function isRemovalByStaff(
  order: Order,
  { by, remove }: Pick<Edit, 'by' | 'remove'>,
): boolean {
  const isByStaff = by.role !== 'guest' && by.role !== 'system';
  return isByStaff && remove.length > 0 && !answersShortage(order, by, remove);
}

/** Cancelling such an order, or taking dishes off it, is a void. */
export function isPaidOrCooking(order: Order): boolean {
  const hasMoney = order.tenders.some((tender) => isHeldKind(tender) && !tender.isSpare);
  const hasFood = hasStartedCooking(order) || hasReached(order, 'READY_FOR_PICKUP');
  const isFiredRound = order.round?.heldUntil === null;
  return !isClosed(order) && (hasMoney || hasFood || isFiredRound || cashTakenOn(order) > 0);
}

/** A meal's parts go with it, in proportion. */
function takeOut(
  order: Order,
  remove: Edit['remove'],
): Pick<Revision, 'lines' | 'removed'> | Refused {
  let { lines } = order;
  const removed: RemovedLine[] = [];
  for (const [index, { id, quantity }] of remove.entries()) {
    const whole = lines.find((line) => line.id === id && line.partOf === null);
    if (!whole)
      return refuse(
        'invalid_request',
        phrase('This order has no line "{id}".', { id }),
        `remove.${index}.id`,
      );
    if (quantity > whole.quantity) {
      return refuse(
        'invalid_request',
        phrase('This order has only {quantity} of {name}.', {
          quantity: whole.quantity,
          name: whole.name,
        }),
        `remove.${index}.quantity`,
      );
    }
    lines = lines.flatMap((line) => {
      if (line.id !== id && line.partOf !== id) return line;
      const fewer = (line.quantity / whole.quantity) * quantity;
      removed.push({
        name: line.name,
        quantity: fewer,
        ticketId: line.ticketId,
        revision: order.revision + 1,
      });
      return fewer < line.quantity ? { ...line, quantity: line.quantity - fewer } : [];
    });
  }
  return { lines, removed };
}

function newLine(order: Order, { taxSplit, ...line }: QuotedLine, now: number): OrderLine {
  const prefix = nextEditPrefix(order);
  return {
    ...line,
    // A worker of version 1 may price this edit too, and it knows one rate for each line.
    ...(taxSplit && order.rulesVersion >= 2 && { taxSplit }),
    subtotal: 0,
    discount: 0,
    tax: 0,
    total: 0,
    id: prefix + line.id,
    partOf: line.partOf === null ? null : prefix + line.partOf,
    revision: order.revision + 1,
    station: line.stations[0] ?? '',
    ticketId: null,
    fireAt: Math.max(now, (dueAtPass(order) ?? now) - line.prepSeconds * SECOND),
    startedAt: null,
    readyAt: null,
  };
}

function refuseIfUnfit(lines: OrderLine[]): Refused | null {
  if (lines.length === 0)
    return refuse('invalid_request', 'Nothing would be left. Cancel the order instead.', 'remove');
  if (lines.filter((line) => line.partOf === null).length > LIMITS.linesPerOrder) {
    return refuse(
      'invalid_request',
      phrase('An order has at most {max} lines.', { max: LIMITS.linesPerOrder }),
      'add',
    );
  }
  return null;
}

/** An order that staff made larger than the limit can still shrink. */
function refuseIfOverGuestLimit(
  order: Order,
  { maxItems }: Change,
  lines: OrderLine[],
): Refused | null {
  const grows = itemsIn(lines) > itemsIn(order.lines);
  return order.rulesVersion >= 2 && grows ? refuseIfTooMany(lines, maxItems) : null;
}

/** A guest loses neither their code nor their delivery because the kitchen ran out, now or earlier. */
function refuseIfUnderMinSpend(
  order: Order,
  { by, remove }: Change,
  subtotal: number,
): Refused | null {
  const { promotion, delivery, totals, currency } = order;
  if (subtotal >= totals.subtotal || answersShortage(order, by, remove)) return null;
  if (promotion && subtotal < promotion.minSpend)
    return refuse(
      'promo_unavailable',
      phrase('The order would be too small for the code {code}.', { code: promotion.code }),
      'remove',
    );
  return delivery && subtotal < delivery.zone.minimum
    ? belowMinimum(delivery.zone.minimum, currency)
    : null;
}

/** A provider's minimum holds for what is captured too. */
export function refuseIfTooLittleOnCard(order: Order): Refused | null {
  const owed = order.tenders
    .filter((tender) => hasProvider(tender) && tender.captured === 0)
    .map((card) => owedOn(order, card))
    .filter((amount) => amount > 0);
  return refuseIfBelowMinimum(Math.min(...owed), order.policy.paymentProvider, order.currency);
}

/** A hold that an earlier removal left too large is used up first. */
function increaseTo(total: number, order: Order): number {
  const cards = order.tenders.filter((tender) => isHeldKind(tender) && !tender.isSpare);
  return total - Math.max(order.totals.total, sum(cards.map(({ amount }) => amount)));
}

/** Cash stretches to anything. */
function coverIncrease(order: Order, total: number, { payments, by }: Edit): Tender[] | Refused {
  const increase = increaseTo(total, order);
  const cash = order.tenders.filter((tender) => isCashKind(tender) && !tender.isSpare);
  const canStretch = cash.some(({ isLater }) => isLater || by.role !== 'guest');
  if (increase <= 0 || (payments.length === 0 && canStretch)) return [];
  if (payments.length === 0 && cash.length === 0)
    return refuse('invalid_request', 'This change costs more, so it needs a payment.', 'payments');

  // Cash that a till has taken cannot grow in a guest's hands, so the increase is still to collect.
  const offered = payments.length > 0 ? payments : [{ method: 'cash' as const }];
  const planned = planTenders(offered, increase, tenderTermsOf(order, by));
  if (isRefused(planned)) return planned;
  return (
    refuseCashAtDoor(order.delivery, planned) ??
    planned.map((tender) => ({ ...tender, isSpare: true }))
  );
}
