import { formatMoney } from '../currency.js';
import { allocate, scale, sum } from '../money.js';
import type { Order } from '../orders/order.js';
import { isSold } from '../orders/status.js';
import { WALK_OUT } from '../tables/check.js';
import { cashRefundedBy, MAX_REFUNDS, type Refund } from './refunds.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import { phrase, type Phrase } from '../language/phrase.js';
import { keptOn } from '../orders/owed.js';
import { coinsBackFor } from './cash-rounding.js';
import { isCashKind } from './tender-kinds.js';

/** With neither lines nor an amount, it is for all that is left. */
export interface RefundRequest {
  lines?: Refund['lines'];
  amount?: number;
  /** The ids of the tenders that get it, as far as they can. By default it is spread over all. */
  firstTo?: string[];
}

export type RefundPlan = Pick<Refund, 'amount' | 'lines' | 'parts'>;

export function planRefund(
  order: Order,
  earlier: Refund[],
  asked: RefundRequest,
): RefundPlan | Refused {
  if (!isSold(order))
    return exceeds(phrase('Only a completed order is refunded. A cancelled one keeps nothing.'));
  if (earlier.length >= MAX_REFUNDS)
    return refuse('too_large', phrase('An order has at most {max} refunds.', { max: MAX_REFUNDS }));
  const { lines = [] } = asked;
  const past = standingOf(earlier);
  const { retried, fresh } = splitOffRetries(lines, past.unfinished);
  const forLines = priceLines(order, past.refunded, fresh);
  if (isRefused(forLines)) return forLines;

  const taken = earlier.flatMap(({ parts }) => parts).filter(({ status }) => status !== 'failed');
  const failed = retried.flatMap(({ parts }) => parts).filter(({ status }) => status === 'failed');
  const retryOn = order.tenders.map(({ id }) => amountOn(failed, id));
  const leftOn = order.tenders.map((tender) =>
    tender.tender === WALK_OUT ? 0 : keptOn(tender) - amountOn(taken, tender.id),
  );
  const spareOn = leftOn.map((left, index) => left - (retryOn[index] ?? 0));
  const left = sum(leftOn);
  const more =
    asked.lines === undefined && asked.amount === undefined ? left : forLines + (asked.amount ?? 0);
  if (more > sum(spareOn) || left === 0 || spareOn.some((spare) => spare < 0))
    return exceeds(
      phrase('Only {amount} is left to refund.', { amount: formatMoney(left, order.currency) }),
    );

  const firstOn = order.tenders.map(({ id }, index) =>
    asked.firstTo?.includes(id) ? (spareOn[index] ?? 0) : 0,
  );
  const first = allocate(Math.min(more, sum(firstOn)), firstOn);
  const shares = allocate(
    more - sum(first),
    spareOn.map((spare, index) => spare - (first[index] ?? 0)),
  );
  const parts = order.tenders.map(({ id, method }, index) => ({
    tenderId: id,
    method,
    amount: (first[index] ?? 0) + (shares[index] ?? 0) + (retryOn[index] ?? 0),
    status: 'pending' as const,
  }));
  const cashSoFar = [...order.cash, ...cashRefundedBy(earlier)];
  const inCoins = (part: Refund['parts'][number]): Refund['parts'][number] => {
    const { smallestCoin = 1 } = order.policy;
    if (!isCashKind(part) || smallestCoin === 1) return part;
    const rounding = coinsBackFor(part.amount, cashSoFar, smallestCoin) - part.amount;
    cashSoFar.push({ amount: -part.amount, rounding: -rounding });
    return { ...part, rounding };
  };
  return {
    amount: more + sum(retryOn),
    lines,
    parts: parts.filter((part) => part.amount > 0).map(inCoins),
  };
}

/** The units that earlier refunds covered, wholly or in part, and the partly failed refunds. */
function standingOf(earlier: Refund[]): { refunded: Refund['lines']; unfinished: Refund[] } {
  const refunded: Refund['lines'] = [];
  let unfinished: Refund[] = [];
  for (const refund of earlier) {
    const failed = refund.parts.filter(({ status }) => status === 'failed').length;
    if (refund.lines.length === 0 || (failed > 0 && failed === refund.parts.length)) continue;
    const { retried, fresh } = splitOffRetries(refund.lines, unfinished);
    refunded.push(...fresh);
    unfinished = [
      ...unfinished.filter((each) => !retried.includes(each)),
      ...(failed ? [refund] : []),
    ];
  }
  return { refunded, unfinished };
}

/** Requesting the lines of a partly failed refund again retries only its failed parts. */
function splitOffRetries(
  asked: Refund['lines'],
  unfinished: Refund[],
): { retried: Refund[]; fresh: Refund['lines'] } {
  const retried: Refund[] = [];
  let fresh = asked;
  for (const refund of unfinished) {
    const { lines } = refund;
    if (lines.some(({ id }) => unitsOf(fresh, id) < unitsOf(lines, id))) continue;
    retried.push(refund);
    fresh = fresh.map(({ id, quantity }, index, all) => {
      const toRetry = Math.max(0, unitsOf(lines, id) - unitsOf(all.slice(0, index), id));
      return { id, quantity: Math.max(0, quantity - toRetry) };
    });
  }
  return { retried, fresh };
}

function unitsOf(lines: Refund['lines'], id: string): number {
  return sum(lines.map((line) => (line.id === id ? line.quantity : 0)));
}

function amountOn(parts: Refund['parts'], tenderId: string): number {
  return sum(parts.map((part) => (part.tenderId === tenderId ? part.amount : 0)));
}

/** Rounds cumulatively, so that refunding a line one unit at a time sums to the line's total. */
function priceLines(
  order: Order,
  refunded: Refund['lines'],
  asked: Refund['lines'],
): number | Refused {
  const counted = [...refunded];
  let amount = 0;
  for (const [index, { id, quantity }] of asked.entries()) {
    const line = order.lines.find((each) => each.id === id && each.partOf === null);
    if (!line)
      return refuse(
        'invalid_request',
        phrase('This order has no line "{id}".', { id }),
        `lines.${index}.id`,
      );
    const before = unitsOf(counted, id);
    if (before + quantity > line.quantity) {
      return exceeds(
        phrase('Only {quantity} of {name} can still be refunded.', {
          quantity: line.quantity - before,
          name: line.name,
        }),
        `lines.${index}.quantity`,
      );
    }
    amount +=
      scale(line.total, before + quantity, line.quantity) -
      scale(line.total, before, line.quantity);
    counted.push({ id, quantity });
  }
  return amount;
}

function exceeds(why: Phrase, field?: string): Refused {
  return refuse('refund_exceeds_payment', why, field);
}
