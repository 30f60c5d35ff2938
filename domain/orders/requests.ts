import { isRefused, refuse, type Refused } from '../refusal.js';
import type { CheckRequest } from '../tables/changes.js';
import { CHECK_LIMITS } from '../tables/check.js';
import { decideCheck } from '../tables/decide.js';
import { refuseIfOverLimitV1 } from '../versions/v1/request-limit.js';
import { phrase } from '../language/phrase.js';
import { revise, type Edit } from './edit.js';
import type { Order, RequestAnswer, Tender } from './order.js';
import { cashDueOn } from './owed.js';
import { decideCash, planHeldTender, withPartPriced, type CounterPayment } from './pay.js';
import { decideAdjustment } from './adjust.js';
import { decideUndo } from './undo-payment.js';
import { isHeldKind } from '../payments/tender-kinds.js';
import type { AdjustRequest, UndoRequest } from './commands.js';

/** What a caller may repeat, and whose answer the order therefore keeps. */
export type OrderRequest = Edit | CounterPayment | AdjustRequest | UndoRequest | CheckRequest;

/** For payments and for all other changes, each by themselves. They bound the order's size and its history. */
export const REQUEST_LIMITS = {
  accepted: 50,
  /** Those that the rules allowed and that then failed, as when a card is declined. */
  failed: 100,
};

export function kindOf(request: OrderRequest): NonNullable<RequestAnswer['kind']> {
  return 'payment' in request ? 'payment' : 'edit';
}

export function answerTo(order: Order, { key }: { key: string }): RequestAnswer | undefined {
  return order.edits.find((answer) => answer.key === key);
}

/** The tender with which a payment at a reader, or from a guest's phone, was begun. */
export function tenderOf(order: Order, { key }: { key: string }): Tender | undefined {
  return order.tenders.find(({ request }) => request?.key === key);
}

/** What the rules say before any stock or card is asked for. */
export function refuseRequest(order: Order, request: OrderRequest, now: number): Refused | null {
  const plan = refuseIfOverLimit(order, request) ?? planOf(order, request, now);
  return isRefused(plan) ? plan : null;
}

export function refuseIfOverLimit(order: Order, request: OrderRequest): Refused | null {
  if (order.rulesVersion < 2) return refuseIfOverLimitV1(order);
  // So an order can always be paid. Only another change makes cash due again, which bounds these too.
  if (settlesInCash(order, request) || endsCheck(request)) return null;

  const kind = kindOf(request);
  const answers = order.edits.filter((answer) => answer.kind === kind);
  const failed = answers.filter(({ refusal }) => refusal !== null).length;
  const max = order.check && kind === 'edit' ? CHECK_LIMITS.changes : REQUEST_LIMITS.accepted;
  if (answers.length - failed >= max) {
    return refuse(
      'too_large',
      phrase(
        kind === 'payment'
          ? 'An order takes at most {max} payments at the counter. Take all that is left in cash.'
          : 'An order takes at most {max} changes.',
        { max },
      ),
    );
  }
  if (failed >= REQUEST_LIMITS.failed) {
    return refuse(
      'too_large',
      phrase(
        kind === 'payment'
          ? '{count} payments at the counter have failed, and this order takes no more. Take all that is left in cash.'
          : '{count} changes have failed, and this order takes no more.',
        { count: REQUEST_LIMITS.failed },
      ),
    );
  }
  return null;
}

function endsCheck(request: OrderRequest): boolean {
  return 'change' in request && ['close', 'walk_out'].includes(request.change.kind);
}

function settlesInCash(order: Order, request: OrderRequest): boolean {
  if (!('payment' in request) || isHeldKind(request.payment)) return false;
  const due = cashDueOn(order);
  return due !== 0 && (request.payment.amount ?? due) === due;
}

function planOf(order: Order, request: OrderRequest, now: number): object | Refused {
  if ('adjustment' in request) return decideAdjustment(order, request);
  if ('undo' in request) return decideUndo(order, request);
  if ('change' in request) return decideCheck(order, request, now);
  if (!('payment' in request)) return revise(order, request, now);
  const priced = withPartPriced(order, request);
  if (isRefused(priced)) return priced;
  const { payment, by } = priced;
  return isHeldKind(payment)
    ? planHeldTender(order, priced)
    : decideCash(order, { ...payment, by });
}
