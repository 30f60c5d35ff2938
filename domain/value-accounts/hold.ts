import { assert } from '../assert.js';
import { LIMITS } from '../limits.js';
import type { PaymentState } from '../payments/payments.js';
import { DAY } from '../time.js';
import { fundsOf, type ValueAccount } from './account.js';

/** An amount, by where it comes from. */
export interface Sources {
  own: number;
  allowance: number;
}

/** One tender's claim on an account. It is kept for good, so that a repeated or late call does nothing. */
export interface ValueHold {
  status: 'held' | 'declined' | 'captured' | 'released';
  declinedFor?: 'blocked' | 'too_little';
  held: Sources;
  captured: Sources;
  refunded: Sources;
  /** Who paid the allowance at the time, and so gets back what is refunded of it. */
  payer?: string;
  refundKeys: string[];
}

export type HoldRequest =
  | { action: 'hold' | 'capture'; amount: number }
  | { action: 'refund'; amount: number; key: string }
  | { action: 'release' };

const NOTHING: Sources = { own: 0, allowance: 0 };
const EMPTY = { held: NOTHING, captured: NOTHING, refunded: NOTHING, refundKeys: [] };
/** The longest period of an allowance, and then the furthest that an order can be placed ahead. */
const USE_MATTERS_FOR_MS = (32 + LIMITS.preOrderDays) * DAY;

/** `day` is the order's. A request that changes nothing gives `known` itself. */
export function decideHold(
  account: ValueAccount,
  known: ValueHold | null,
  request: HoldRequest,
  day: string,
): ValueHold {
  if (request.action === 'hold') return known ?? newHold(account, request.amount, day);
  // A hold that timed out may still arrive after this; the marker makes it a no-op.
  if (!known) return { ...EMPTY, status: 'released' };

  if (request.action === 'release')
    return known.status === 'held' || known.status === 'captured'
      ? { ...known, status: 'released', held: NOTHING, refunded: known.captured }
      : known;
  if (request.action === 'refund') return refund(known, request);
  if (known.status !== 'held') return known;
  assert(request.amount <= totalOf(known.held), 'no more is captured than was held');
  const captured = allowanceFirst(request.amount, known.held.allowance);
  return { ...known, status: 'captured', held: NOTHING, captured };
}

function newHold(account: ValueAccount, amount: number, day: string): ValueHold {
  const { isBlocked, allowance } = account.terms;
  const { available, allowanceLeft } = fundsOf(account, day);
  if (isBlocked || amount > available)
    return { ...EMPTY, status: 'declined', declinedFor: isBlocked ? 'blocked' : 'too_little' };
  const held = allowanceFirst(amount, allowanceLeft);
  return { ...EMPTY, status: 'held', held, payer: allowance?.payer };
}

/** The holder's own money goes back first, which leaves things as a smaller order would have. */
function refund(known: ValueHold, { amount, key }: { amount: number; key: string }): ValueHold {
  const kept = minus(known.captured, known.refunded);
  if (known.refundKeys.includes(key) || amount > totalOf(kept)) return known;
  const stays = allowanceFirst(totalOf(kept) - amount, kept.allowance);
  return {
    ...known,
    refunded: minus(known.captured, stays),
    refundKeys: [...known.refundKeys, key],
  };
}

function allowanceFirst(amount: number, allowanceLeft: number): Sources {
  const allowance = Math.min(amount, allowanceLeft);
  return { allowance, own: amount - allowance };
}

/** What a change to a hold takes from its account or, below 0, gives back. */
export function spentBetween(before: ValueHold | null, after: ValueHold): Sources {
  const keptBy = ({ captured, refunded }: Pick<ValueHold, 'captured' | 'refunded'>): Sources =>
    minus(captured, refunded);
  return minus(keptBy(after), keptBy(before ?? EMPTY));
}

export function accountAfter(
  account: ValueAccount,
  before: ValueHold | null,
  after: ValueHold,
  day: string,
): ValueAccount {
  const [spent, held] = [spentBetween(before, after), minus(after.held, before?.held ?? NOTHING)];
  const usedBefore = account.allowanceUsed.find((each) => each.day === day)?.amount ?? 0;
  const others = account.allowanceUsed.filter(
    (each) => each.day !== day && Date.parse(day) - Date.parse(each.day) < USE_MATTERS_FOR_MS,
  );
  const used = { day, amount: usedBefore + spent.allowance + held.allowance };
  return {
    ...account,
    balance: account.balance - spent.own,
    held: account.held + held.own,
    allowanceUsed: used.amount > 0 ? [...others, used] : others,
  };
}

export function paymentStateOf({
  status,
  declinedFor,
  captured,
  refunded,
}: ValueHold): PaymentState {
  return {
    status,
    captured: totalOf(captured),
    refunded: totalOf(refunded),
    ...(declinedFor && { declinedFor }),
  };
}

export function totalOf({ own, allowance }: Sources): number {
  return own + allowance;
}

function minus(these: Sources, those: Sources): Sources {
  return { own: these.own - those.own, allowance: these.allowance - those.allowance };
}
