// A validator turns an update away before it enters history, so what it refuses uses up nothing.
// It also stops a malformed update, which would throw in its handler and stall the order.
// Validators do not run on replay, so they may change without a new version of the rules.
import { ApplicationFailure } from '@temporalio/workflow';
import { ACTOR_ROLES, type Actor } from '../../domain/staff/access.js';
import { DELIVERY_CHOICES, type DeliveryChoice } from '../../domain/delivery/delivery.js';
import type { Command, Flags } from '../../domain/orders/commands.js';
import { decide } from '../../domain/orders/decide.js';
import type { Order } from '../../domain/orders/order.js';
import { answerTo, refuseRequest, type OrderRequest } from '../../domain/orders/requests.js';
import { isClosed, isPresentable } from '../../domain/orders/status.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { REFUSED, type Cancellation } from '../contract.js';
import type { LiveOrder } from './live-order.js';

export function validateRequest(order: LiveOrder, request: OrderRequest): void {
  requireThat(isText(request.key) && isText(request.fingerprint), 'a key and a fingerprint');
  requireActor(request.by);
  if (answerTo(order.state, request)) return;
  const refused = refuseRequest(order.state, request, Date.now());
  // Otherwise the handler decides, when the request's turn has come.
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

/** False while the checkout runs, as it does again after a worker's death. */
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
  if (!isMet) reject(refuse('invalid_request', `This update needs ${need}.`));
}

function isText(value: unknown): boolean {
  return typeof value === 'string';
}

function reject({ refusal }: Refused): never {
  throw ApplicationFailure.nonRetryable(refusal.detail, REFUSED, refusal);
}
