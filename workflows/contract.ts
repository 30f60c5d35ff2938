import { defineSearchAttributeKey, type SearchAttributePair } from '@temporalio/common';
import { defineSignal, defineUpdate } from '@temporalio/workflow';
import type { Actor } from '../domain/staff/access.js';
import type { PaymentProviderName } from '../domain/locations/location.js';
import type {
  AdjustRequest,
  Flags,
  KitchenSignal,
  UndoRequest,
} from '../domain/orders/commands.js';
import type { Edit } from '../domain/orders/edit.js';
import type { Order, OrderStatus } from '../domain/orders/order.js';
import type { PaymentSummary } from '../domain/orders/owed.js';
import type { CounterPayment } from '../domain/orders/pay.js';
import type { Refund } from '../domain/payments/refunds.js';
import type { Refused } from '../domain/refusal.js';
import { RULES_VERSIONS } from '../domain/versions/rules.js';
import { startedUnder, taskQueueOf, type VersionedStart } from './version-contract.js';

/** For the workflows that have no start options of their own. */
export const TASK_QUEUE = taskQueueOf(RULES_VERSIONS.housekeeping);

export const NOTIFICATION_WORKFLOW = 'notificationWorkflow';
export const ORDER_WORKFLOW = 'orderWorkflow';
export const RECOVERY_WORKFLOW = 'recoveryWorkflow';
export const MENU_TIMER_WORKFLOW = 'menuTimerWorkflow';
export const REFUND_WORKFLOW = 'refundWorkflow';
export const PAYMENT_NEWS_WORKFLOW = 'paymentNewsWorkflow';
export const NIGHTLY_WORKFLOW = 'nightlyWorkflow';
export const CLOSING_WORKFLOW = 'closingWorkflow';
export const LOW_STOCK_WORKFLOW = 'lowStockWorkflow';
export const DEMO_REFILL_WORKFLOW = 'demoRefillWorkflow';
export const SWEEP_WORKFLOW = 'sweepWorkflow';

export interface Checkout {
  order: Order;
  /** By tender id. */
  cardTokens: Record<string, string>;
}

export interface OrderOutcome {
  status: OrderStatus;
  reason: string;
  payment: PaymentSummary;
}

/**
 * Sent by update-with-start. The handler returns once MongoDB shows the checkout's outcome, or
 * shows that the guest must confirm the payment with their bank.
 */
export const placeOrder = defineUpdate<OrderStatus>('placeOrder');

/**
 * The `ApplicationFailure` type with which an update validator rejects an update. The failure's
 * first detail is the `Refusal`.
 */
export const REFUSED = 'Refused';

export interface Cancellation {
  by: Actor;
  reason: string;
  /** Whether MongoDB showed the order as placed when the caller sent this update. */
  wasPlaced?: boolean;
}

export const cancelOrder = defineUpdate<OrderStatus | Refused, [Cancellation]>('cancelOrder');

export const editOrder = defineUpdate<OrderStatus | Refused, [Edit]>('editOrder');
export const flagOrder = defineUpdate<OrderStatus | Refused, [Flags]>('flagOrder');

export const payOrder = defineUpdate<OrderStatus | Refused, [CounterPayment]>('payOrder');
/** Takes the id of the tender that waits at the reader, and who asks. */
export const cancelReaderPayment = defineUpdate<OrderStatus | Refused, [string, Actor]>(
  'cancelReaderPayment',
);
export const undoPayment = defineUpdate<OrderStatus | Refused, [UndoRequest]>('undoPayment');
export const adjustOrder = defineUpdate<OrderStatus | Refused, [AdjustRequest]>('adjustOrder');

/** Sent when the guest returns from 3-D Secure. The handler returns as `placeOrder`'s does. */
export const resumeCheckout = defineUpdate<OrderStatus>('resumeCheckout');
/**
 * Sent on a payment provider's webhook, with the key of a card hold. It carries no status: the
 * workflow asks the provider for that.
 */
export const paymentNews = defineSignal<[string]>('paymentNews');
/**
 * Something that the order needs may have run out, or be back in stock. The signal carries no
 * details: the workflow reads them with the `findShortage` activity.
 */
export const stockNews = defineSignal('stockNews');
export const refundNews = defineSignal('refundNews');

/** The refund or dispute that a provider's webhook named. Its order may have closed long ago. */
export type LateNews =
  | { about: 'refund'; holdKey: string }
  | { about: 'dispute'; provider: PaymentProviderName; disputeId: string; account?: string };

/**
 * One signal name per action, so that the order's history in the Temporal Web UI shows what the
 * kitchen did.
 */
export const KITCHEN_SIGNALS = {
  accept: defineSignal<[KitchenSignal]>('kitchenAccepted'),
  start: defineSignal<[KitchenSignal]>('cookingStarted'),
  ready: defineSignal<[KitchenSignal]>('foodReady'),
  recall: defineSignal<[KitchenSignal]>('foodRecalled'),
  hand_over: defineSignal<[KitchenSignal]>('handedOver'),
  refuse: defineSignal<[KitchenSignal]>('kitchenRefused'),
} satisfies Record<KitchenSignal['action'], unknown>;

export const SEARCH_ATTRIBUTES = {
  location: defineSearchAttributeKey('HotpassLocation', 'KEYWORD'),
  number: defineSearchAttributeKey('HotpassNumber', 'INT'),
  status: defineSearchAttributeKey('HotpassStatus', 'KEYWORD'),
};

export function searchAttributesOf({ locationId, number, status }: Order): SearchAttributePair[] {
  return [
    { key: SEARCH_ATTRIBUTES.location, value: locationId },
    { key: SEARCH_ATTRIBUTES.number, value: number },
    { key: SEARCH_ATTRIBUTES.status, value: status },
  ];
}

/** The key of the correlation id, both in an order workflow's memo and in activity headers. */
export const CORRELATION_ID = 'correlationId';

export function workflowIdOf(orderId: string): string {
  return `order-${orderId}`;
}

export function startOptionsFor(order: Order): {
  workflowId: string;
  taskQueue: string;
  memo: Record<string, unknown>;
  staticSummary: string;
  typedSearchAttributes: SearchAttributePair[];
} {
  const { taskQueue, memo } = startedUnder(order);
  return {
    workflowId: workflowIdOf(order.id),
    taskQueue,
    memo: { ...memo, [CORRELATION_ID]: order.correlationId },
    staticSummary: order.check
      ? `Check ${order.number} at ${order.locationId}`
      : `Order ${order.number} at ${order.locationId}, ${order.type.replace('_', '-')}`,
    typedSearchAttributes: searchAttributesOf(order),
  };
}

export type RefundJob = Pick<Refund, 'id' | 'orderId' | 'parts'>;

/**
 * Starting a refund's workflow again is safe: a running one is reused, and every step is
 * idempotent.
 */
export function refundStartOptions(refund: Refund): VersionedStart & {
  workflowId: string;
  workflowIdConflictPolicy: 'USE_EXISTING';
  staticSummary: string;
  args: [RefundJob];
} {
  const { id, orderId, parts } = refund;
  return {
    ...startedUnder(refund),
    workflowId: `refund-${id}`,
    workflowIdConflictPolicy: 'USE_EXISTING',
    staticSummary: `A refund for ${workflowIdOf(orderId)}`,
    args: [{ id, orderId, parts }],
  };
}
