import type { Actor } from '../staff/access.js';
import { formatMoney } from '../currency.js';
import { estimateSeconds } from '../kitchen/rules.js';
import { isRefused, keptInState, refuse, type Refused } from '../refusal.js';
import { MINUTE, SECOND } from '../time.js';
import { phrase } from '../language/phrase.js';
import { moved, type Decision, type Fact, type KitchenSignal } from './commands.js';
import type { Order, OrderLine } from './order.js';
import { cashDueOn, isPayLater } from './owed.js';
import { isMissing } from './shortage.js';
import { hasReached, isClosed, isStillToCook, tenderAtReader } from './status.js';
import { cashSettling } from './pay.js';
import { isCooked } from '../kitchen/schedule.js';

/** Only recalls can make a history this long. */
const MAX_STATUS_CHANGES = 100;

/** A promise is not moved for less than this. */
export const NOTICEABLE = MINUTE;

/** A signal has no caller to answer, so its refusal is an event too. */
export function decideSignal(order: Order, signal: KitchenSignal, now: number): Fact[] {
  const { key } = signal;
  if (hasHeard(order, key)) return [];
  const decision = decideAction(order, signal, now);
  if (isRefused(decision))
    return [{ type: 'SignalHeard', key, refusal: keptInState(decision.refusal) }];
  return [{ type: 'SignalHeard', key, refusal: null }, ...decision];
}

export function hasHeard(order: Order, key: string): boolean {
  return order.signals.some((heard) => heard.key === key);
}

export function refuseIfNotInKitchen(order: Order): Refused | null {
  if (isClosed(order)) {
    return refuse(
      'too_late',
      phrase(
        'Order {number} is already {status, select, COMPLETED {completed} REFUNDED {refunded} REJECTED {rejected} other {cancelled}}.',
        { number: order.number, status: order.status },
      ),
    );
  }
  if (order.status === 'OUT_FOR_DELIVERY')
    return refuse(
      'too_late',
      phrase('Order {number} has left with its courier.', { number: order.number }),
    );
  return order.routedAt === null
    ? refuse('conflict', 'This order is not in the kitchen yet.')
    : null;
}

export function finishCooking(order: Order, by: Actor): Fact[] {
  return bump(order, order.lines, by);
}

function decideAction(order: Order, signal: KitchenSignal, now: number): Decision {
  const refused = refuseIfNotInKitchen(order);
  if (refused) return refused;
  const meant = linesMeant(order, signal);
  if (meant.length === 0) return refuse('not_found', 'This order has no such ticket or line.');

  // A dish that has run out is not swept along with its ticket. A cook who has it after all taps it.
  const { by, action, lineId } = signal;
  const lines = meant.filter(({ id }) => id === lineId || !isMissing(order, id));
  if (lines.length === 0 && (action === 'start' || action === 'ready'))
    return refuse(
      'conflict',
      'This has run out, and the guest is choosing. Tap the dish itself if you have it.',
    );
  switch (action) {
    case 'accept':
      return accept(order, by);
    case 'start':
      return [...start(order, lines, by), ...movePromiseIfLate(order, lines, now)];
    case 'ready':
      return bump(order, lines, by);
    case 'recall':
      return recall(order, lines, by);
    case 'refuse':
      return refuseOrder(order, by);
    case 'hand_over':
      if (order.lines.some((line) => line.readyAt === null && !lines.includes(line))) {
        return refuse('conflict', 'The rest of this order is not ready yet.');
      }
      return (
        refuseIfWithCourier(order) ??
        refuseIfUnpaid(order) ?? [
          ...finishCooking(order, by),
          ...takeIncrease(order, by),
          moved('COMPLETED', by, phrase('Handed over')),
        ]
      );
  }
}

/** A delivery that no courier has taken can be handed to its guest, or driven by whoever is there. */
function refuseIfWithCourier({ type, delivery }: Order): Refused | null {
  if (type !== 'delivery' || !delivery || delivery.status === 'waiting') return null;
  return delivery.status === 'failed'
    ? refuse('conflict', 'This delivery failed. The counter chooses a pickup or a refund first.')
    : refuse('conflict', 'A courier is coming for this order, and reports the pick-up.');
}

function refuseIfUnpaid(order: Order): Refused | null {
  const due = cashDueOn(order);
  const isAwaited = isPayLater(order) || tenderAtReader(order) !== undefined;
  if (!isAwaited || due <= 0) return null;
  return refuse(
    'unpaid',
    phrase('Order {number} has {amount} to pay at the counter first.', {
      number: order.number,
      amount: formatMoney(due, order.currency),
    }),
  );
}

/** Whoever hands over an order that a cashier made dearer says that the rest is in that drawer. */
function takeIncrease(order: Order, by: Actor): Fact[] {
  if (order.rulesVersion < 2) return [];
  return cashSettling(order, cashDueOn(order), by, order.cash.at(-1)?.drawer);
}

function linesMeant(order: Order, { ticketId, lineId, revision }: KitchenSignal): OrderLine[] {
  const shown = order.lines.filter((line) => line.revision <= (revision ?? order.revision));
  return shown.filter(
    (line) =>
      (ticketId ?? line.ticketId) === line.ticketId &&
      [line.id, line.partOf].includes(lineId ?? line.id),
  );
}

function accept(order: Order, by: Actor): Fact[] {
  if (hasReached(order, 'ORDER_CONFIRMED')) return [];
  return [moved('ORDER_CONFIRMED', by, phrase('The kitchen accepted'))];
}

function refuseOrder(order: Order, by: Actor): Decision {
  if (hasReached(order, 'READY_FOR_PICKUP'))
    return refuse('too_late', 'This order has been cooked. The counter can cancel it.');
  const why = { code: 'cancelled', detail: 'The kitchen could not make this order.' } as const;
  return [{ type: 'Stopped', why }, moved('CANCELLED', by, why.detail)];
}

function start(order: Order, lines: OrderLine[], by: Actor): Fact[] {
  const facts = accept(order, by);
  const lineIds = lines.filter(isStillToCook).map((line) => line.id);
  if (lineIds.length > 0) facts.push({ type: 'LinesStarted', lineIds });
  if (!hasReached(order, 'PREPARING'))
    facts.push(moved('PREPARING', by, phrase('Cooking started')));
  return facts;
}

/** Not for the start that a bump implies: that food is done, not just begun. */
function movePromiseIfLate(order: Order, lines: OrderLine[], now: number): Fact[] {
  const begun = lines.filter(isStillToCook);
  const promisedAt = now + estimateSeconds(begun) * SECOND;
  const isLate = begun.length > 0 && promisedAt > order.promisedAt + NOTICEABLE;
  return isLate ? [{ type: 'PromiseMoved', promisedAt }] : [];
}

function bump(order: Order, lines: OrderLine[], by: Actor): Fact[] {
  const lineIds = lines.filter((line) => line.readyAt === null).map((line) => line.id);
  if (lineIds.length === 0) return [];
  const facts: Fact[] = [...start(order, lines, by), { type: 'LinesBumped', lineIds }];
  const isLast = order.lines.every((line) => line.readyAt !== null || lineIds.includes(line.id));
  if (isLast) facts.push(moved('READY_FOR_PICKUP', by, phrase('Every dish is ready')));
  return facts;
}

function recall(order: Order, lines: OrderLine[], by: Actor): Decision {
  const lineIds = lines
    .filter((line) => isCooked(line) && line.readyAt !== null)
    .map((line) => line.id);
  if (lineIds.length === 0) return refuse('conflict', 'Nothing here was bumped yet.');
  if (order.history.length >= MAX_STATUS_CHANGES) {
    return refuse('conflict', 'This order has been recalled too many times.');
  }
  const facts: Fact[] = [{ type: 'LinesRecalled', lineIds }];
  if (order.status === 'READY_FOR_PICKUP') facts.push(moved('PREPARING', by, phrase('Recalled')));
  return facts;
}
