import { CancellationScope, condition, setHandler } from '@temporalio/workflow';
import type { Order, OrderStatus } from '../../domain/orders/order.js';
import { cardAwaitingGuest, isClosed, isStopped } from '../../domain/orders/status.js';
import type { Refusal, Refused } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import {
  cancelOrder,
  editOrder,
  flagOrder,
  payOrder,
  placeOrder,
  resumeCheckout,
} from '../contract.js';
import { resolveDelivery } from '../delivery/contract.js';
import { carryOutEdit } from './edit.js';
import type { LiveOrder } from './live-order.js';
import { takePayment } from './pay.js';
import { askProvider } from './payments.js';
import {
  hasCaughtUp,
  validateCancellation,
  validateDeliveryChoice,
  validateFlags,
  validateRequest,
} from './validators.js';

/** Long enough for a void on a good day. A provider's outage does not keep the caller waiting. */
const WAIT_FOR_MONEY = 3 * SECOND;

/** For whoever needs an answer. Like signals, they do not wait for the story's next step. */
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

  setHandler(payOrder, (payment) => answerAfter(order, () => takePayment(order, payment)), {
    validator: validateRequest.bind(null, order),
    description: 'Takes all or part of what is due at the counter',
  });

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

/**
 * After a worker's death the checkout runs again, and a request for the placed order can overtake
 * it. The checkout goes first, and so do the kitchen's signals behind it.
 */
function catchUp(order: LiveOrder): Promise<void> {
  return CancellationScope.nonCancellable(() => condition(() => hasCaughtUp(order.state)));
}

function hasAnswer(order: Order): boolean {
  return order.status !== 'PAYMENT_PENDING' || cardAwaitingGuest(order) !== undefined;
}

/** For requests that are sent only once MongoDB shows the order as placed. */
async function answerAfter(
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

/** Callers read the order from MongoDB, so an answer waits until it is there. */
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
