import { phrase } from '../language/phrase.js';
import { sum } from '../money.js';
import type { Decision, Fact } from '../orders/commands.js';
import { refuseIfTooLittleOnCard } from '../orders/edit.js';
import type { Exception, Order, OrderLine } from '../orders/order.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import type { CheckChange, CheckRequest } from './changes.js';
import { CHECK_LIMITS, detailsOf, dishesOn, roundsOf } from './check.js';
import type { CheckDetails, Units } from './details.js';
import { adjustmentsOn, pick, renumbered, split, type Split } from './lines.js';
import { lowerPayers } from './overpaid.js';
import { payableOf, paymentsOn } from './parts.js';
import { after, repriced, withDetails } from './reprice.js';
import { isHeldOn, lostUnitsOf, type RoundNews } from './round.js';

// How dishes come onto a check, move and leave it.

const LOST_SHOWN = 20;

export function addRound(check: Order, { orders }: CheckChange<'round'>): Decision {
  const lines = orders.flatMap((order) =>
    order.lines.map((line): OrderLine => {
      const inRound = (id: string): string => `${order.id}-${id}`;
      if (line.partOf !== null)
        return { ...line, id: inRound(line.id), partOf: inRound(line.partOf) };
      const units = [...Array(line.quantity).keys()];
      const source = { orderId: order.id, lineId: line.id, units, isHeld: isHeldOn(check, order) };
      return { ...line, id: inRound(line.id), source };
    }),
  );
  return add(check, lines, { billAskedAt: null });
}

export function takeDishes(check: Order, change: CheckChange<'take'>): Decision {
  const { lines, partySize, isMerge } = change;
  const details = detailsOf(check);
  if (details.leaving)
    return refuse('conflict', 'That check is moving dishes itself. Try again.', 'toCheck');
  if (isMerge && partySize > 0)
    return add(check, lines, { guests: (details.guests ?? 0) + partySize });
  // A large party that splits off a check of its own still pays its service charge.
  const fees = details.fees.map((fee) =>
    partySize >= fee.fromGuests ? { ...fee, fromGuests: 0 } : fee,
  );
  return add(check, lines, check.lines.length === 0 ? { fees } : {});
}

function add(check: Order, joining: OrderLine[], changed: Partial<CheckDetails>): Decision {
  const { linesAdded, rounds } = detailsOf(check);
  const lines = renumbered(joining, linesAdded);
  const dishes = dishesOn({ lines });
  if (dishesOn(check).length + dishes.length > CHECK_LIMITS.lines) {
    const why = phrase('A check has at most {max} lines. Open another.', {
      max: CHECK_LIMITS.lines,
    });
    return refuse('too_large', why, 'lines');
  }
  const details = {
    ...changed,
    linesAdded: linesAdded + dishes.length,
    rounds: [...new Set([...rounds, ...roundsOf(dishes)])],
  };
  const adjustments = [...(check.terms.adjustments ?? []), ...adjustmentsOn(lines)];
  return [repriced(check, [...check.lines, ...lines], details, adjustments)];
}

/** A whole line keeps its id. Part of one becomes a line of its own. */
export function moveToSeat(check: Order, { seat, lines: asked }: CheckChange<'seat'>): Decision {
  const picked = pick(check, asked);
  if (isRefused(picked)) return picked;
  const isIn = (lines: OrderLine[], { id }: OrderLine): boolean =>
    lines.some((line) => line.id === id);
  const seated = picked.taken.map((line) => ({ ...line, seat: seat ?? undefined }));
  const inPlace = check.lines.flatMap(({ id }) =>
    [...picked.kept, ...seated].filter((line) => line.id === id).slice(0, 1),
  );
  const rest = seated.filter((line) => isIn(picked.kept, line));
  const without = after(check, repriced(check, inPlace, {}, adjustmentsOn(inPlace)));
  return refuseIfPaidFor(check, inPlace) ?? add(without, rest, {});
}

export function voidDishes(check: Order, { by, change }: CheckRequest<'void'>): Decision {
  const picked = pickUnpaid(check, change.lines);
  const kind = change.wasFired === false ? 'removal' : 'void';
  return isRefused(picked) ? picked : takeOff(check, picked, { kind, by, reason: change.reason });
}

export function takeOff(
  check: Order,
  { kept, taken }: Split,
  why: Pick<Exception, 'kind' | 'by' | 'reason'>,
  changed: Partial<CheckDetails> = {},
): Fact[] {
  if (taken.length === 0) return [];
  const fact = repriced(check, kept, changed);
  const left = after(check, fact);
  const exception = { ...why, amount: check.totals.total - left.totals.total };
  return [fact, ...lowerPayers(check, left), { type: 'ExceptionMade', exception }];
}

/** Takes off what a round no longer has: it ran out, or someone cancelled or edited the round itself. */
export function followRound(check: Order, news: RoundNews, now: number): Fact[] {
  const picked = split(check.lines, (dish) => lostUnitsOf(dish, news));
  const gone = dishesOn({ lines: picked.taken });
  const cause = news.losses.findLast(({ lineId }) =>
    gone.some(({ source }) => source.lineId === lineId),
  );
  if (!cause) return [];
  const { by, reason } = cause;
  const lost = gone.map(({ name, quantity }) => ({ name, quantity, reason, at: now }));
  const kind = by.role === 'system' || by.role === 'kitchen' ? 'removal' : 'void';
  return takeOff(
    check,
    picked,
    { kind, by, reason },
    {
      lost: [...detailsOf(check).lost, ...lost].slice(-LOST_SHOWN),
    },
  );
}

/** The first half of a move to another check. The dishes stay here until that check has them. */
export function beginGiving(check: Order, { change, ...request }: CheckRequest<'give'>): Decision {
  const { toCheck, lines } = change;
  if (toCheck === check.id)
    return refuse('invalid_request', 'Choose another check than this one.', 'toCheck');
  if (!lines && paymentsOn(check).length > 0)
    return refuse('conflict', 'This check has payments. Merge the other one into it instead.');
  const picked = pickUnpaid(check, lines);
  return isRefused(picked)
    ? picked
    : [withDetails(check, { leaving: { ...request, toCheck, lines } })];
}

/** What the other check is asked to take. */
export function dishesLeaving(check: Order): CheckChange<'take'> {
  const { leaving, guests } = detailsOf(check);
  const { kept, taken } = leavingSplit(check);
  const staying = roundsOf(dishesOn({ lines: kept }));
  return {
    kind: 'take',
    lines: taken,
    wholeRounds: roundsOf(dishesOn({ lines: taken })).filter((id) => !staying.includes(id)),
    partySize: guests ?? 0,
    isMerge: !leaving?.lines,
  };
}

export function endGiving(check: Order, wasTaken: boolean): Fact {
  const { leaving } = detailsOf(check);
  if (!leaving || !wasTaken) return withDetails(check, { leaving: null });
  const { kept } = leavingSplit(check);
  const details = { leaving: null, mergedInto: leaving.lines ? null : leaving.toCheck };
  return repriced(check, kept, details, adjustmentsOn(kept));
}

function leavingSplit(check: Order): Split {
  const picked = pick(check, detailsOf(check).leaving?.lines);
  return isRefused(picked) ? { kept: check.lines, taken: [] } : picked;
}

function pickUnpaid(check: Order, asked: Units[] | undefined): Split | Refused {
  const picked = pick(check, asked);
  if (isRefused(picked)) return picked;
  const left = after(check, repriced(check, picked.kept, {}, adjustmentsOn(picked.kept)));
  const paid = sum(paymentsOn(check).map(({ amount, tip }) => amount + tip));
  return (
    refuseIfPaidFor(check, picked.kept) ??
    (paid > left.totals.total ? ALREADY_PAID : refuseIfTooLittleOnCard(left)) ??
    picked
  );
}

const ALREADY_PAID = refuse(
  'conflict',
  'This has been paid for. Undo the payment first, or close the check and refund it.',
  'lines',
);

function refuseIfPaidFor(check: Order, kept: OrderLine[]): Refused | null {
  const isPaid = payableOf(check).lines.some(
    ({ id, paidQuantity }) => paidQuantity > (kept.find((line) => line.id === id)?.quantity ?? 0),
  );
  return isPaid ? ALREADY_PAID : null;
}
