import {
  ApplicationFailure,
  WorkflowUpdateFailedError,
  type WorkflowHandle,
} from '@temporalio/client';
import type { Request } from '../../domain/orders/edit.js';
import type { Order, StoredOrder } from '../../domain/orders/order.js';
import { answerTo, tenderOf } from '../../domain/orders/requests.js';
import { isClosed } from '../../domain/orders/status.js';
import { isRefused, type Refusal, type Refused } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import { hasEnded, withinMs } from '../../platform/temporal.js';
import type { Store } from '../../store/store.js';
import { REFUSED, workflowIdOf } from '../../workflows/contract.js';
import type { Context } from '../context.js';
import { outcomeOf } from '../idempotency.js';

/**
 * Temporal gives a dead worker's workflow task to another after ten seconds. This outlasts that, and
 * ends before a screen gives up on its request.
 */
const ANSWER_WITHIN = 18 * SECOND;

type Update = (workflow: WorkflowHandle) => Promise<unknown>;

/** Sends an update. Null on success or if the workflow has ended: the stored order tells which. */
export async function askOrder(
  { temporal, log }: Pick<Context, 'temporal' | 'log'>,
  order: Order,
  update: Update,
  answerWithinMs = ANSWER_WITHIN,
): Promise<Refused | null> {
  if (isClosed(order)) return null;
  try {
    const answer = await withinMs(temporal, answerWithinMs, () =>
      update(temporal.workflow.getHandle(workflowIdOf(order.id))),
    );
    return isRefused(answer) ? answer : null;
  } catch (error) {
    const rejected = rejectionIn(error);
    if (rejected) return rejected;
    if (!hasEnded(error)) throw error;
    if (error instanceof WorkflowUpdateFailedError)
      log.warn({ err: error, orderId: order.id }, 'An order did not answer an update');
    return null;
  }
}

/** The refusal with which an update's validator turned it away. */
export function rejectionIn(error: unknown): Refused | null {
  const failure = error instanceof WorkflowUpdateFailedError ? error.cause : undefined;
  if (!(failure instanceof ApplicationFailure) || failure.type !== REFUSED) return null;
  return { refusal: failure.details?.[0] as Refusal };
}

/**
 * Sends an edit or a payment. A rejected update leaves no trace on the order, so the refusal is
 * stored under the idempotency key for retries. `unheard` gives the refusal if no workflow ran.
 */
export async function askOrderOnce(
  context: Pick<Context, 'store' | 'temporal' | 'log'>,
  known: Order,
  request: Request,
  { update, unheard }: { update: Update; unheard: (order: Order) => Refused },
): Promise<StoredOrder | Refused> {
  const { orders, checkouts } = context.store;
  const refused = await askOrder(context, known, update);
  const order = await orders.existing(known.id);
  const answer =
    answerTo(order, request) ??
    (refused && (await checkouts.refuse(request.key, refused.refusal, request.fingerprint)));
  if (answer) return outcomeOf(answer, request.fingerprint, order);
  return whileUndecided(order, request) ?? unheard(order);
}

/** The order, if this request has begun a payment for which a reader or a bank still waits. */
export function whileUndecided(order: StoredOrder, request: Request): StoredOrder | Refused | null {
  const begun = tenderOf(order, request)?.request;
  if (!begun || isClosed(order)) return null;
  return outcomeOf({ ...begun, refusal: null }, request.fingerprint, order);
}

/** The stored outcome of an earlier try at this edit or payment. Null on a first try. */
export async function earlierOutcome(
  store: Store,
  order: StoredOrder,
  request: Request,
): Promise<StoredOrder | Refused | null> {
  const answer = answerTo(order, request) ?? (await store.checkouts.find(request.key));
  return answer && outcomeOf(answer, request.fingerprint, order);
}
