import { formatMoney } from '../currency.js';
import { phrase } from '../language/phrase.js';
import { toStore } from '../language/stored.js';
import { refuseIfBelowMinimum } from '../payments/card-minimums.js';
import { moved, type Decision, type Fact } from '../orders/commands.js';
import { evolve } from '../orders/evolve.js';
import type { Order, Tender } from '../orders/order.js';
import { cashDueOn } from '../orders/owed.js';
import { refuseIfNotDue, withTip } from '../orders/pay.js';
import { isClosed } from '../orders/status.js';
import { isRefused, refuse } from '../refusal.js';
import type { Actor } from '../staff/access.js';
import type { CheckChange, CheckRequest } from './changes.js';
import { CHECK_IS_CLOSED, detailsOf, dishesOn, WALK_OUT, type Dish } from './check.js';
import {
  addRound,
  beginGiving,
  endGiving,
  moveToSeat,
  takeDishes,
  takeOff,
  voidDishes,
} from './dishes.js';
import { split } from './lines.js';
import { partOn, payableOf, pricePart } from './parts.js';
import { after, repriced, withDetails } from './reprice.js';

export function decideCheck(check: Order, request: CheckRequest, now: number): Decision {
  const { change, by } = request;
  if (isClosed(check)) return change.kind === 'close' ? [] : CHECK_IS_CLOSED;
  switch (change.kind) {
    case 'round':
      return addRound(check, change);
    case 'fire':
      return fireCourse(check, change.course);
    case 'seat':
      return moveToSeat(check, change);
    case 'table': {
      const details = { ...detailsOf(check), tableId: change.tableId };
      return [{ type: 'CheckChanged', changes: { check: details, table: change.name } }];
    }
    case 'party':
      return changeParty(check, change, by);
    case 'bill':
      return [withDetails(check, { billAskedAt: detailsOf(check).billAskedAt ?? now })];
    case 'void':
      return voidDishes(check, { ...request, change });
    case 'give':
      return beginGiving(check, { ...request, change });
    case 'take':
      return takeDishes(check, change);
    case 'charge_tab':
      return chargeTab(check, { ...request, change });
    case 'close':
      return closeIfPaid(check, by);
    case 'walk_out':
      return closeAsWalkOut(check, { ...request, change }, now);
  }
}

/** The second half of a move to another check. A check that was merged is void. */
export function finishGiving(check: Order, wasTaken: boolean): Fact[] {
  const { leaving } = detailsOf(check);
  const isMerged = wasTaken && leaving && !leaving.lines && !isClosed(check);
  return [
    endGiving(check, wasTaken),
    ...(isMerged ? closeAsVoid(leaving.by, toStore('This check was merged into another.')) : []),
  ];
}

function fireCourse(check: Order, course: number): Decision {
  const { firedCourses } = detailsOf(check);
  const isDue = (dish: Dish): boolean => dish.source.isHeld && dish.course === course;
  if (dishesOn(check).some(isDue))
    return [released(check, isDue, [...new Set([...firedCourses, course])])];
  return check.lines.some((line) => line.course === course)
    ? []
    : refuse('conflict', phrase('This check has no course {course}.', { course }), 'course');
}

function released(check: Order, isDue: (dish: Dish) => boolean, firedCourses: number[]): Fact {
  const due = dishesOn(check).filter(isDue);
  const lines = check.lines.map((line) => {
    const source = due.find(({ id }) => id === line.id)?.source;
    return source ? { ...line, source: { ...source, isHeld: false } } : line;
  });
  return { type: 'CheckChanged', changes: { check: { ...detailsOf(check), firedCourses }, lines } };
}

/** Counting fewer guests can take the service charge off, which is a discount like any other. */
function changeParty(check: Order, { guests, waiter }: CheckChange<'party'>, by: Actor): Fact[] {
  const details = {
    ...(guests !== undefined && { guests }),
    ...(waiter && { waiter, handedOverBy: by }),
  };
  const fact = repriced(check, check.lines, details);
  const amount = check.totals.total - after(check, fact).totals.total;
  const reason = toStore('The party is too small for the service charge.');
  return amount > 0
    ? [fact, { type: 'ExceptionMade', exception: { kind: 'discount', amount, by, reason } }]
    : [fact];
}

/** Pays a part with the card that the tab holds. What it held beyond that is let go at the capture. */
function chargeTab(check: Order, { key, by, change }: CheckRequest<'charge_tab'>): Decision {
  const card = heldCardOf(check);
  if (!card) return refuse('conflict', 'This check holds no card.', 'method');
  const part = pricePart(payableOf(check), change);
  if (isRefused(part)) return part;
  const { tip = 0 } = change;
  const amount = part.amount + tip;
  if (amount > card.amount) {
    const why = phrase(
      'The card holds only {amount}. Charge that, and take the rest another way.',
      {
        amount: formatMoney(card.amount, check.currency),
      },
    );
    return refuse('conflict', why, 'amount');
  }
  return (
    refuseIfNotDue(check, Math.max(1, part.amount)) ??
    refuseIfBelowMinimum(amount, check.policy.paymentProvider, check.currency) ?? [
      withDetails(check, { cardId: null }),
      { type: 'TenderLowered', tenderId: card.id, amount },
      ...withTip(check, tip),
      { type: 'TenderTaken', tenderId: card.id, by, tip, part: partOn(check, key, part) },
    ]
  );
}

export function heldCardOf({ check, tenders }: Order): Tender | undefined {
  return tenders.find(({ id, status }) => id === check?.cardId && status === 'held');
}

function closeIfPaid(check: Order, by: Actor): Decision {
  const due = cashDueOn(check);
  if (due === 0) return close(check, by);
  const amount = formatMoney(Math.abs(due), check.currency);
  return due > 0
    ? refuse('unpaid', phrase('{amount} is left to pay.', { amount }))
    : refuse('conflict', phrase('{amount} is left to give back.', { amount }));
}

/** What was paid for must reach the kitchen, so courses that are still held are fired. */
export function close(check: Order, by: Actor): Fact[] {
  if (check.lines.length === 0)
    return closeAsVoid(by, toStore('This check was closed with nothing on it.'));
  return [
    released(check, () => true, detailsOf(check).firedCourses),
    moved('COMPLETED', by, phrase('The check was closed')),
  ];
}

function closeAsVoid(by: Actor, detail: string): Fact[] {
  return [{ type: 'Stopped', why: { code: 'cancelled', detail } }, moved('CANCELLED', by, detail)];
}

/** Voids what nobody has started or paid for, charges the tab's card as far as it goes, and writes off the rest. */
function closeAsWalkOut(check: Order, request: CheckRequest<'walk_out'>, now: number): Fact[] {
  const { key, by, change } = request;
  const { reason, unstarted = [] } = change;
  const facts: Fact[] = [];
  let state = check;
  const happen = (decision: Decision): void => {
    if (isRefused(decision)) return;
    facts.push(...decision);
    state = decision.map((fact) => ({ ...fact, at: now })).reduce(evolve, state);
  };

  const paidOf = ({ id }: Dish): number =>
    Math.ceil(payableOf(check).lines.find((line) => line.id === id)?.paidQuantity ?? 0);
  const unmade = split(check.lines, (dish) =>
    unstarted.includes(dish.source.orderId) ? dish.source.units.slice(paidOf(dish)) : [],
  );
  happen(takeOff(state, unmade, { kind: 'void', by, reason }));
  const onCard = Math.min(cashDueOn(state), heldCardOf(state)?.amount ?? 0);
  if (onCard > 0)
    happen(chargeTab(state, { ...request, change: { kind: 'charge_tab', amount: onCard } }));
  const amount = cashDueOn(state);
  if (amount > 0)
    happen([
      { type: 'TendersAdded', tenders: [writeOff(amount)] },
      { type: 'TenderTaken', tenderId: 'w', by, tip: 0, part: { id: `${key}-w`, covers: [] } },
      { type: 'ExceptionMade', exception: { kind: 'walk_out', amount, by, reason } },
    ]);
  return [...facts, ...close(state, by)];
}

function writeOff(amount: number): Tender {
  return {
    id: 'w',
    method: 'external',
    tender: WALK_OUT,
    amount,
    isSpare: true,
    isLater: false,
    status: 'held',
    captured: 0,
    refunded: 0,
  };
}
