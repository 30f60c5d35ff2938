import { CancellationScope, condition, setHandler } from '@temporalio/workflow';
import type { Order, OrderStatus } from '../../domain/orders/order.js';
import {
  cardAwaitingGuest,
  isClosed,
  isStopped,
  tenderAtReader,
} from '../../domain/orders/status.js';
import type { Refusal, Refused } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import {
  adjustOrder,
  cancelOrder,
  cancelReaderPayment,
  editOrder,
  flagOrder,
  payOrder,
  placeOrder,
  resumeCheckout,
  undoPayment,
} from '../contract.js';
import { resolveDelivery } from '../delivery/contract.js';
import { carryOutEdit } from './edit.js';
import type { LiveOrder } from './live-order.js';
import { adjustPrice, takePayment, undoLastPayment } from './pay.js';
import { askProvider } from './payments.js';
import {
  hasCaughtUp,
  validateCancellation,
  validateDeliveryChoice,
  validateFlags,
  validateRequest,
} from './validators.js';
import { withdrawFromReader } from './reader.js';
import { WITHDRAWN } from '../../domain/payments/readers.js';

/**
 * How long an update for a rejected or cancelled order waits for its card holds to be voided.
 * Enough for a healthy provider, and short enough that an outage does not block the caller.
 */
const WAIT_FOR_MONEY = 3 * SECOND;

/**
 * Registers the update handlers, for callers that need a result. Like the signal handlers, they run
 * whichever main step the workflow is in.
 */
export function handleUpdates(order: LiveOrder): void {
  setHandler(placeOrder, () => answerWhen(order, hasAnswer), {
    description: 'Waits until the checkout is decided, or needs the guest',
  });

  setHandler(
    resumeCheckout,
    async () => {
      const card = cardAwaitingGuest(order.state);
      if (card) await CancellationScope.nonCancellable(() => askProvider(order, card.id));
      const { sequence } = order.state;
      return answerWhen(
        order,
        (published) => published.sequence >= sequence && hasAnswer(published),
      );
    },
    { description: 'Asks at once what the bank said' },
  );

  setHandler(
    cancelOrder,
    async ({ by, reason, wasPlaced }) => {
      if (wasPlaced && !hasCaughtUp(order.state)) await catchUp(order);
      return order.stop(by, { code: 'cancelled', detail: reason }) ?? answerWhen(order, isClosed);
    },
    {
      validator: validateCancellation.bind(null, order),
      description: 'Cancels the order, unless it is too late',
    },
  );

  setHandler(editOrder, (edit) => answerAfter(order, () => carryOutEdit(order, edit)), {
    validator: validateRequest.bind(null, order),
    description: 'Adds or removes dishes. If any step fails, the old order stands',
  });

  handlePayments(order);

  setHandler(
    flagOrder,
    async (flags) => order.apply({ type: 'Flag', flags }) ?? answerWhenCurrent(order),
    {
      validator: validateFlags.bind(null, order),
      description: 'Marks the order as VIP or expedited',
    },
  );

  setHandler(
    resolveDelivery,
    async (choice) =>
      order.apply({ type: 'ResolveDelivery', ...choice }) ?? answerWhenCurrent(order),
    {
      validator: validateDeliveryChoice.bind(null, order),
      description: 'Makes a failed delivery a pickup, refunds it, or marks it as delivered',
    },
  );
}

/** A check takes these too. */
export function handlePayments(order: LiveOrder): void {
  setHandler(payOrder, (payment) => answerAfter(order, () => takePayment(order, payment)), {
    validator: validateRequest.bind(null, order),
    description: 'Takes all or part of what is due at the counter',
  });

  setHandler(
    cancelReaderPayment,
    (tenderId, by) => {
      const waiting = tenderAtReader(order.state);
      if (!waiting || waiting.request)
        return answerAfter(order, () => withdrawFromReader(order, tenderId));
      // A checkout has no other way to be paid.
      if (waiting.id === tenderId) order.stop(by, WITHDRAWN.refusal);
      return answerWhenCurrent(order);
    },
    { description: 'Stops waiting for a card at a reader' },
  );

  setHandler(undoPayment, (undo) => answerAfter(order, () => undoLastPayment(order, undo)), {
    validator: validateRequest.bind(null, order),
    description: 'Takes back the latest payment at the counter',
  });

  setHandler(adjustOrder, (request) => answerAfter(order, () => adjustPrice(order, request)), {
    validator: validateRequest.bind(null, order),
    description: 'Comps or discounts dishes',
  });
}

/**
 * If a worker dies before the checkout's workflow task is recorded, the checkout runs again
 * although MongoDB already shows the order as placed, so an update can arrive in the middle of it.
 * This makes the update wait for the checkout, and for the kitchen signals held until its end.
 */
function catchUp(order: LiveOrder): Promise<void> {
  return CancellationScope.nonCancellable(() => condition(() => hasCaughtUp(order.state)));
}

function hasAnswer(order: Order): boolean {
  const awaited = cardAwaitingGuest(order) ?? tenderAtReader(order);
  return order.status !== 'PAYMENT_PENDING' || awaited !== undefined;
}

/**
 * Runs an edit or a counter payment, and returns once its result is published. Callers send these
 * only after MongoDB shows the order as placed, so this always waits for a running checkout.
 */
export async function answerAfter(
  order: LiveOrder,
  request: () => Promise<Refusal | null>,
): Promise<OrderStatus | Refused> {
  if (!hasCaughtUp(order.state)) await catchUp(order);
  const refusal = await CancellationScope.nonCancellable(request);
  const status = await answerWhenCurrent(order);
  return refusal ? { refusal } : status;
}

function answerWhenCurrent(order: LiveOrder): Promise<OrderStatus> {
  const { sequence } = order.state;
  return answerWhen(order, (published) => published.sequence >= sequence);
}

/** Callers read the order from MongoDB next, so an update returns only once it is published. */
function answerWhen(
  order: LiveOrder,
  isDecided: (published: Order) => boolean,
): Promise<OrderStatus> {
  return CancellationScope.nonCancellable(async () => {
    await condition(() => isDecided(order.published));
    const isSettled = (): boolean => order.published.settledAt !== null;
    if (isStopped(order.published) && !isSettled()) {
      await condition(isSettled, WAIT_FOR_MONEY, {
        summary: 'Wait briefly for the money to go back',
      });
    }
    return order.published.status;
  });
}

/** So that whoever closes a check sees its cards charged, unless a provider is slow. */
export async function waitBrieflyToSettle(order: LiveOrder): Promise<void> {
  await CancellationScope.nonCancellable(() =>
    condition(() => order.published.settledAt !== null, WAIT_FOR_MONEY, {
      summary: 'Wait briefly for the cards to be charged',
    }),
  );
}
