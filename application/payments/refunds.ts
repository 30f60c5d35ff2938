import { setTimeout as delay } from 'node:timers/promises';
import { businessDayOf } from '../../domain/locations/business-day.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { isSold } from '../../domain/orders/status.js';
import type { RefundRequest } from '../../domain/payments/plan-refund.js';
import type { Refund } from '../../domain/payments/refunds.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import { hasEnded, isUnanswered, withinMs } from '../../platform/temporal.js';
import type { NewRefund } from '../../store/payments/refunds.js';
import type { Store } from '../../store/store.js';
import { REFUND_WORKFLOW, refundStartOptions } from '../../workflows/contract.js';
import { forOrder } from '../access.js';
import type { Context } from '../context.js';
import { fingerprintOf, idFor, KEY_REUSED } from '../idempotency.js';
import { useCase } from '../use-case.js';

const access = forOrder('refund_orders');
const ANSWER_WITHIN = 5 * SECOND;

export const listRefunds = useCase(access, ({ order }, { store }) =>
  store.refunds.ofOrders([order.id]),
);

export const refundOrder = useCase(
  access,
  async (
    { order, by },
    context,
    body: RefundRequest & { reason?: string },
    idempotencyKey: string,
  ) => {
    const { store } = context;
    if (!(await hasItsMoney(store, order)))
      return refuse('unavailable', 'This order is still being charged. Try again shortly.');
    const request = { by, body, idempotencyKey };
    const [fingerprint, createdAt] = [fingerprintOf(request), Date.now()];
    const day = businessDayOf(await store.locations.ofOrder(order), createdAt);
    const details = {
      // Not translated: part of an id.
      id: idFor(`${order.id} refund`, request),
      orderId: order.id,
      locationId: order.locationId,
      reason: body.reason ?? null,
    };

    const refund = await begin(store, { ...details, day, by, fingerprint, createdAt }, body);
    if (isRefused(refund)) return refund;
    if (refund.fingerprint !== fingerprint) return KEY_REUSED;
    if (refund.status === 'pending') await payBack(context, refund);
    return (await store.refunds.get(refund.id)) ?? refund;
  },
);

/** A refusal is stored under the idempotency key, and stays if the order becomes refundable. */
async function begin(
  store: Store,
  details: NewRefund,
  asked: RefundRequest,
): Promise<Refund | Refused> {
  const { id, fingerprint } = details;
  const [earlier, claim] = await Promise.all([store.refunds.get(id), store.checkouts.find(id)]);
  if (earlier) return earlier;
  if (claim?.refusal)
    return claim.fingerprint === fingerprint ? { refusal: claim.refusal } : KEY_REUSED;

  const refund = await store.refunds.begin(details, asked);
  if (isRefused(refund) && refund.refusal.code !== 'invalid_request')
    await store.checkouts.refuse(id, refund.refusal, fingerprint);
  return refund;
}

/** An order shows as completed a moment before its card has been charged. */
async function hasItsMoney(store: Store, known: StoredOrder): Promise<boolean> {
  const deadline = Date.now() + ANSWER_WITHIN;
  for (
    let order = known;
    isSold(order) && order.settledAt === null;
    order = await store.orders.existing(order.id)
  ) {
    if (Date.now() > deadline) return false;
    await delay(100);
  }
  return true;
}

/** Runs the refund workflow and waits briefly. The sweep finishes a refund that stays pending. */
async function payBack({ temporal, log }: Context, refund: Refund): Promise<void> {
  try {
    await withinMs(temporal, ANSWER_WITHIN, () =>
      temporal.workflow.execute(REFUND_WORKFLOW, refundStartOptions(refund)),
    );
  } catch (error) {
    if (!isUnanswered(error) && !hasEnded(error)) throw error;
    log.warn({ err: error, refundId: refund.id }, 'A refund is still pending');
  }
}
