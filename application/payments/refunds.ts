import { businessDayOf } from '../../domain/locations/business-day.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { isSold } from '../../domain/orders/status.js';
import type { RefundRequest } from '../../domain/payments/plan-refund.js';
import type { Refund } from '../../domain/payments/refunds.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import { hasEnded, isUnanswered, withinMs } from '../../platform/temporal.js';
import type { Store } from '../../store/store.js';
import { REFUND_WORKFLOW, refundStartOptions } from '../../workflows/contract.js';
import { forOrder, type Caller } from '../access.js';
import type { Context } from '../context.js';
import { fingerprintOf, idFor, KEY_REUSED } from '../idempotency.js';
import { useCase, type Origin } from '../use-case.js';
import { cashPriceOf } from '../../domain/orders/owed.js';
import { forbidden } from '../../domain/staff/access.js';
import { drawerFor } from '../books/drawers.js';
import { isSettledSoon } from '../orders/settled.js';
import { authorise } from '../staff/pins.js';
import { isCashKind } from '../../domain/payments/tender-kinds.js';
import { openDrawer } from '../books/open-drawer.js';

const byManager = forOrder('refund_orders');

/** A cashier can refund only where the location has a manager approve it. */
const access: typeof byManager = {
  ...byManager,
  // Not translated: for the API reference.
  who: `${byManager.who ?? ''}; or counter, where the location's approvals have refund`,
  async admit(visitor) {
    const cashier =
      visitor.principal?.role === 'counter' && (await forOrder('take_payments').admit(visitor));
    if (!cashier || isRefused(cashier)) return byManager.admit(visitor);
    const { approvals } = await visitor.store.locations.ofOrder(cashier.order);
    return approvals?.includes('refund') ? cashier : forbidden('refund_orders');
  },
};

const ANSWER_WITHIN = 5 * SECOND;

export const listRefunds = useCase(access, ({ order }, { store }) =>
  store.refunds.ofOrders([order.id]),
);

export const refundOrder = useCase(
  access,
  async (
    caller,
    context,
    body: RefundRequest & { reason?: string; drawer?: string },
    idempotencyKey: string,
  ) => {
    const { store } = context;
    const { order } = caller;
    if (isSold(order) && !(await isSettledSoon(store, order)))
      return refuse('unavailable', 'This order is still being charged. Try again shortly.');
    const request = { by: caller.by, body, idempotencyKey };
    // Not translated: part of an id.
    const [id, fingerprint] = [idFor(`${order.id} refund`, request), fingerprintOf(request)];

    const refund =
      (await earlierRefund(store, id, fingerprint)) ??
      (await begin(caller, context, { id, fingerprint }, body));
    if (isRefused(refund)) return refund;
    if (refund.fingerprint !== fingerprint) return KEY_REUSED;
    if (refund.status === 'pending') await payBack(context, refund);
    return (await store.refunds.get(refund.id)) ?? refund;
  },
);

async function earlierRefund(
  store: Store,
  id: string,
  fingerprint: string,
): Promise<Refund | Refused | null> {
  const [earlier, claim] = await Promise.all([store.refunds.get(id), store.checkouts.find(id)]);
  if (earlier || !claim?.refusal) return earlier;
  return claim.fingerprint === fingerprint ? { refusal: claim.refusal } : KEY_REUSED;
}

/** The rules' refusal is stored under the idempotency key, and stays if the order becomes refundable. */
async function begin(
  caller: Caller & Origin & { order: StoredOrder },
  context: Context,
  { id, fingerprint }: Pick<Refund, 'id' | 'fingerprint'>,
  { reason, ...asked }: RefundRequest & { reason?: string; drawer?: string },
): Promise<Refund | Refused> {
  const { store } = context;
  const { order, principal } = caller;
  const location = await store.locations.ofOrder(order);
  const by = await authorise(context, caller, location, 'refund');
  if (isRefused(by)) return by;
  const drawer =
    cashPriceOf(order) > 0 ? await drawerFor(store, principal, order, asked.drawer) : undefined;
  if (isRefused(drawer)) return drawer;

  const createdAt = Date.now();
  const details = {
    id,
    fingerprint,
    orderId: order.id,
    locationId: location.id,
    by,
    drawer,
    createdAt,
  };
  const refund = await store.refunds.begin(
    { ...details, reason: reason ?? null, day: businessDayOf(location, createdAt) },
    asked,
  );
  if (isRefused(refund) && refund.refusal.code !== 'invalid_request')
    await store.checkouts.refuse(id, refund.refusal, fingerprint);
  if (!isRefused(refund) && refund.parts.some(isCashKind))
    openDrawer(context, location.id, drawer, id);
  return refund;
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
