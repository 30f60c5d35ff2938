import { setTimeout as delay } from 'node:timers/promises';
import { formatMoney } from '../../domain/currency.js';
import { refuseIfNotTheirs, type CourierSignal } from '../../domain/delivery/decide.js';
import { isUnderWay } from '../../domain/delivery/delivery.js';
import { foodOf } from '../../domain/orders/delivery.js';
import { cashDueOn } from '../../domain/orders/owed.js';
import { hasReached } from '../../domain/orders/status.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import { hasEnded, withinMs } from '../../platform/temporal.js';
import { COURIER_SIGNALS, deliveryIdOf } from '../../workflows/delivery/contract.js';
import { phrase } from '../../domain/language/phrase.js';
import type { Context } from '../context.js';
import { doorCodeOf, hasDelivery, type DeliveryOrder } from './delivery-order.js';

/** A courier's signal, plus the door code and cash. Those two stay out of workflow history. */
export interface Tap extends CourierSignal {
  code?: string;
  cash?: number;
}

const ANSWER_WITHIN = 8 * SECOND;
const LOOK_EVERY_MS = 50;

/**
 * A signal returns nothing, so this polls the stored order for the outcome. On a timeout `isHeard`
 * is false, but the signal is not lost: Temporal keeps it until a worker runs.
 */
export async function sendTap(
  context: Context,
  known: DeliveryOrder,
  tap: Tap,
): Promise<{ order: DeliveryOrder; isHeard: boolean } | Refused> {
  const { code, cash, ...signal } = tap;
  const fateIn = (
    order: DeliveryOrder,
  ): { order: DeliveryOrder; isHeard: true } | Refused | null => {
    const heard = order.delivery.signals.find(({ key }) => key === tap.key);
    if (heard) return heard.refusal ? { refusal: heard.refusal } : { order, isHeard: true };
    return refuseIfNotTheirs(order.delivery, tap);
  };
  const early =
    fateIn(known) ??
    refuseIfTooEarly(known, tap) ??
    (tap.action === 'deliver' ? await refuseAtDoor(context, known, tap) : null);
  if (early) return early;

  let isSent = false;
  for (const deadline = Date.now() + ANSWER_WITHIN; ;) {
    // An order is shown to couriers a moment before its delivery's workflow starts.
    isSent ||= await signalDelivery(context, known.id, signal);
    const order = await context.store.orders.existing(known.id);
    const fate = hasDelivery(order) && fateIn(order);
    if (fate) return fate;
    const isLate = Date.now() > deadline;
    if (isSent && isLate) return { order: known, isHeard: false };
    if (!isSent && (isLate || !order.delivery || !isUnderWay(order.delivery)))
      return refuse('unavailable', 'This delivery cannot be reached just now. Try again.');
    await delay(LOOK_EVERY_MS);
  }
}

/** False if the delivery's workflow has not started yet, or has ended. */
function signalDelivery(
  { temporal }: Context,
  orderId: string,
  signal: CourierSignal,
): Promise<boolean> {
  const handle = temporal.workflow.getHandle(deliveryIdOf(orderId));
  return withinMs(temporal, 5 * SECOND, () =>
    handle.signal(COURIER_SIGNALS[signal.action], signal),
  ).then(
    () => true,
    (error: unknown) => (hasEnded(error) ? false : Promise.reject(error as Error)),
  );
}

/** Checks the order that the courier saw, since the delivery workflow learns of changes later. */
function refuseIfTooEarly(order: DeliveryOrder, { action }: Tap): Refused | null {
  if (!hasReached(order, 'ORDER_CONFIRMED'))
    return refuse('conflict', 'The kitchen has not accepted this order yet.');
  return action === 'pick_up' && foodOf(order).readyAt === null
    ? refuse('conflict', 'The kitchen has not bumped this order yet.')
    : null;
}

async function refuseAtDoor(
  { tokens, limits }: Context,
  order: DeliveryOrder,
  { code, cash = 0 }: Tap,
): Promise<Refused | null> {
  const due = Math.max(0, cashDueOn(order));
  if (cash !== due)
    return refuse(
      'unpaid',
      phrase('The guest has {amount} to pay in cash.', {
        amount: formatMoney(due, order.currency),
      }),
      'cash',
    );
  const limited = await limits.doorCodes.take(order.id);
  if (limited || code === (await doorCodeOf(tokens, order.id))) return limited;
  return refuse(
    'conflict',
    "That is not this order's code. The guest finds it on their order's page.",
    'code',
  );
}
