import { holdOf } from '../../domain/orders/compensations.js';
import { decideCash, refuseIfNotPayable, type CounterPayment } from '../../domain/orders/pay.js';
import { cardAwaitingGuest, isClosed, tenderAtReader } from '../../domain/orders/status.js';
import { orderView } from '../../domain/orders/view.js';
import { BEING_RECOVERED, isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { answerAsBank } from '../../providers/payments/sandbox.js';
import { cancelReaderPayment, payOrder } from '../../workflows/contract.js';
import { forOrder, type Caller } from '../access.js';
import { fingerprintOf, idFor, outcomeOf } from '../idempotency.js';
import { askOrder, askOrderOnce, earlierOutcome, whileUndecided } from '../orders/ask-order.js';
import { useCase, type Origin } from '../use-case.js';
import { withAccounts } from '../value-accounts/find-account.js';
import { tellOfPayment } from './payment-news.js';
import { payerView, resume } from './three-d-secure.js';
import { refuseUnlessTaken } from '../../domain/orders/checkout/tenders.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { isCashOwedBack } from '../../domain/orders/owed.js';
import { answerTo, tenderOf } from '../../domain/orders/requests.js';
import { refuseNewTendersV1 } from '../../domain/versions/v1/till.js';
import type { Store } from '../../store/store.js';
import { drawerFor } from '../books/drawers.js';
import type { Context } from '../context.js';
import { isSettledSoon } from '../orders/settled.js';
import { authorise } from '../staff/pins.js';
import { withReader } from './readers.js';
import { openDrawer } from '../books/open-drawer.js';
import { audienceOf, forbidden } from '../../domain/staff/access.js';

interface Resumption {
  sandbox?: 'approve' | 'decline';
  payment?: string;
}

export const takePayment = useCase(
  forOrder('take_payments'),
  async (caller, context, payment: CounterPayment['payment'], idempotencyKey: string) => {
    const { order: known, by } = caller;
    const request = { by, body: payment, idempotencyKey };
    const asked = {
      // Not translated: part of an id.
      key: idFor(`${known.id} payment`, request),
      fingerprint: fingerprintOf(request),
      by,
      payment,
    };
    const outcome = await payOnce(caller, context, asked);
    if (isRefused(outcome)) return outcome;
    return {
      order: orderView(outcome, 'staff'),
      isDecided: answerTo(outcome, asked) !== undefined,
    };
  },
);

/**
 * With `tenderId`, a late request cannot cancel a payment that was begun since. The order's own token
 * can end only its checkout's wait.
 */
export const cancelAtReader = useCase(
  forOrder('edit_orders'),
  async ({ order, by }, context, tenderId?: string) => {
    const waiting = tenderAtReader(order);
    if (waiting?.request && by.role === 'guest') return forbidden('take_payments');
    if (waiting)
      await askOrder(context, order, (workflow) =>
        workflow.executeUpdate(cancelReaderPayment, { args: [tenderId ?? waiting.id, by] }),
      );
    return orderView(await context.store.orders.existing(order.id), audienceOf(by));
  },
);

export async function payOnce(
  caller: Caller & Origin & { order: StoredOrder },
  context: Context,
  request: CounterPayment,
): Promise<StoredOrder | Refused> {
  return (
    (await earlierOutcome(context.store, caller.order, request)) ??
    whileUndecided(caller.order, request) ??
    pay(caller, context, request)
  );
}

async function pay(
  caller: Caller & Origin & { order: StoredOrder },
  context: Context,
  request: CounterPayment,
): Promise<StoredOrder | Refused> {
  const { order: known, principal, by } = caller;
  const { payment } = request;
  const location = await context.store.locations.ofOrder(known);
  const allowed =
    (isCashOwedBack(known) && payment.method === 'cash' ? null : refuseIfNotPayable(known)) ??
    refuseUnlessTaken(location, by, [payment]) ??
    refuseNewTendersV1(known, [payment]) ??
    (await authorise(context, caller, location));
  if (isRefused(allowed)) return allowed;
  const drawer =
    payment.method === 'cash'
      ? await drawerFor(context.store, principal, known, payment.drawer)
      : undefined;
  if (isRefused(drawer)) return drawer;

  const { paymentProvider: provider, account } = known.policy;
  const named = await withAccounts(context, { location, principal }, [payment]);
  if (isRefused(named)) return named;
  const found = await withReader(context, named.payments[0] ?? payment, {
    locationId: location.id,
    merchant: { provider, account },
    principal,
    hasTip: Boolean(payment.tip) || request.isForTab === true,
  });
  if (isRefused(found)) return found;

  const asked = { ...request, payment: { ...found, ...(drawer && { drawer }) } };
  const paid = isClosed(known)
    ? await handBack(context.store, known, asked)
    : await askOrderOnce(context, known, asked, {
        update: (workflow) =>
          workflow.executeUpdate(payOrder, { args: [asked], updateId: asked.key }),
        unheard: (order) => refuseIfNotPayable(order) ?? BEING_RECOVERED,
      });
  if (!isRefused(paid)) openDrawer(context, location.id, drawer, asked.key);
  return paid;
}

/** A closed order has no workflow, so the cash that it still owed is recorded here. */
async function handBack(
  store: Store,
  known: StoredOrder,
  request: CounterPayment,
): Promise<StoredOrder | Refused> {
  if (!(await isSettledSoon(store, known)))
    return refuse('unavailable', 'This order is still being settled. Try again shortly.');
  const order = await store.refunds.handBack(known.id, request);
  const answer = answerTo(order, request);
  if (answer) return outcomeOf(answer, request.fingerprint, order);
  const decision = decideCash(order, { ...request.payment, by: request.by });
  return isRefused(decision) ? decision : BEING_RECOVERED;
}

/**
 * Resumes a payment after 3-D Secure. `sandbox` is the simulated bank's answer. Several guests can
 * pay a check at once, so there `payment` says whose it is.
 */
export const resumePayment = useCase(
  forOrder('edit_orders'),
  async ({ order, by }, context, { sandbox, payment = '' }: Resumption) => {
    const { store } = context;
    if (sandbox && order.policy.paymentProvider !== 'sandbox')
      return refuse('invalid_request', 'This order is paid for with real money.', 'sandbox');
    const onCheck = tenderOf(order, { key: payment });
    const card =
      onCheck?.status === 'action_needed' && !onCheck.reader ? onCheck : cardAwaitingGuest(order);
    if (card && sandbox)
      await answerAsBank(store.sandboxLedger, holdOf(order, card), sandbox === 'approve');
    if (card && order.check) await tellOfPayment(context, holdOf(order, card));
    return payerView(store, card && !order.check ? await resume(context, order) : order, by);
  },
);
