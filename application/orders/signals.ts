import type { KitchenSignal } from '../../domain/orders/commands.js';
import { hasHeard, refuseIfNotInKitchen } from '../../domain/orders/decide-signal.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { BEING_RECOVERED, refuse, type Refused } from '../../domain/refusal.js';
import { actorOf, forbidden, may, type Principal } from '../../domain/staff/access.js';
import { SECOND } from '../../domain/time.js';
import { hasEnded, withinMs } from '../../platform/temporal.js';
import { KITCHEN_SIGNALS, workflowIdOf } from '../../workflows/contract.js';
import type { LiveContext } from '../context.js';

const SIGNAL_WITHIN = 5 * SECOND;

/** A tablet's tap. Its `id` is the tablet's own, and makes a repeat do nothing. */
export type Tap = Omit<KitchenSignal, 'key' | 'by'> & { id: string };

export async function findOrder(
  { store }: LiveContext,
  id: string,
): Promise<StoredOrder | Refused> {
  return (await store.orders.get(id)) ?? refuse('not_found', 'There is no such order.', 'orderId');
}

/** Returns the key under which the order records the signal's outcome. */
export async function sendSignal(
  context: LiveContext,
  principal: Principal,
  order: StoredOrder,
  { id, action, ticketId, lineId, revision }: Tap,
): Promise<string | Refused> {
  const right = action === 'hand_over' ? 'hand_over' : 'cook';
  if (!may(principal, right, order.locationId)) return forbidden(right);
  const by = actorOf(principal);
  const key = `${by.id ?? ''}:${id}`;
  if (hasHeard(order, key)) return key;
  return (
    (await signalWorkflow(context, order, { key, action, by, ticketId, lineId, revision })) ?? key
  );
}

async function signalWorkflow(
  { store, temporal }: LiveContext,
  order: StoredOrder,
  signal: KitchenSignal,
): Promise<Refused | null> {
  const refused = refuseIfNotInKitchen(order);
  if (refused) return refused;
  try {
    const workflow = temporal.workflow.getHandle(workflowIdOf(order.id));
    await withinMs(temporal, SIGNAL_WITHIN, () =>
      workflow.signal(KITCHEN_SIGNALS[signal.action], signal),
    );
    return null;
  } catch (error) {
    if (!hasEnded(error)) throw error;
  }
  const latest = await store.orders.existing(order.id);
  if (hasHeard(latest, signal.key)) return null;
  return refuseIfNotInKitchen(latest) ?? BEING_RECOVERED;
}
