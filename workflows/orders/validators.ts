// An update validator rejects an update before it is written to history, so a refused request uses
// up neither history events nor the order's request limits. It also rejects malformed updates,
// which would throw in the handler and fail the workflow task on every retry. Validators do not run
// on replay, so they can change without a new rules version.
import { ApplicationFailure } from '@temporalio/workflow';
import { ACTOR_ROLES, type Actor } from '../../domain/staff/access.js';
import { DELIVERY_CHOICES, type DeliveryChoice } from '../../domain/delivery/delivery.js';
import type { Command, Flags } from '../../domain/orders/commands.js';
import { decide } from '../../domain/orders/decide.js';
import type { Order } from '../../domain/orders/order.js';
import {
  answerTo,
  refuseRequest,
  tenderOf,
  type OrderRequest,
} from '../../domain/orders/requests.js';
import { isClosed, isPresentable } from '../../domain/orders/status.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { REFUSED, type Cancellation } from '../contract.js';
import type { LiveOrder } from './live-order.js';

export function validateRequest(order: LiveOrder, request: OrderRequest): void {
  requireThat(isText(request.key) && isText(request.fingerprint), 'a key and a fingerprint');
  requireActor(request.by);
  if (answerTo(order.state, request) ?? tenderOf(order.state, request)) return;
  const refused = refuseRequest(order.state, request, Date.now());
  // While the checkout or another request is running, the state may still change. Accept the update
  // then, and let the handler decide once it holds the lock.
  if (refused && hasCaughtUp(order.state) && !order.isBusy) reject(refused);
}

export function validateCancellation(order: LiveOrder, { by, reason }: Cancellation): void {
  requireThat(isText(reason), 'a reason');
  requireActor(by);
  rejectIfRefused(order, { type: 'Stop', by, why: { code: 'cancelled', detail: reason } });
}

export function validateFlags(order: LiveOrder, flags: Flags): void {
  const isFlag = ([name, value]: [string, unknown]): boolean =>
    ['isVip', 'isExpedited'].includes(name) && typeof value === 'boolean';
  requireThat(Object.entries(flags).every(isFlag), 'only isVip and isExpedited, as true or false');
  rejectIfRefused(order, { type: 'Flag', flags });
}

export function validateDeliveryChoice(
  order: LiveOrder,
  { choice, by }: { choice: DeliveryChoice; by: Actor },
): void {
  requireThat(DELIVERY_CHOICES.includes(choice), `a choice of ${DELIVERY_CHOICES.join(', ')}`);
  requireActor(by);
  rejectIfRefused(order, { type: 'ResolveDelivery', choice, by });
}

/** False while the checkout is running, including when it runs again after a worker died. */
export function hasCaughtUp(order: Order): boolean {
  return isClosed(order) || (order.status !== 'PAYMENT_PENDING' && isPresentable(order));
}

function rejectIfRefused(order: LiveOrder, command: Command): void {
  const decision = decide(order.state, command, Date.now());
  if (isRefused(decision) && hasCaughtUp(order.state)) reject(decision);
}

function requireActor(by: Actor | undefined): void {
  requireThat(by !== undefined && ACTOR_ROLES.includes(by.role), 'the role of who asks, in "by"');
}

function requireThat(isMet: boolean, need: string): void {
  // Not translated: only a program that calls Temporal by itself can get this.
  if (!isMet) reject(refuse('invalid_request', `This update needs ${need}.`));
}

function isText(value: unknown): boolean {
  return typeof value === 'string';
}

function reject({ refusal }: Refused): never {
  throw ApplicationFailure.nonRetryable(refusal.detail, REFUSED, refusal);
}
