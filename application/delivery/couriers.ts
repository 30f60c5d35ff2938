import { createHash } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import type { Actor } from '../../domain/staff/access.js';
import { formatMoney } from '../../domain/currency.js';
import { refuseIfNotTheirs, type CourierSignal } from '../../domain/delivery/decide.js';
import type { Delivery } from '../../domain/delivery/delivery.js';
import type { Location } from '../../domain/locations/location.js';
import { foodOf } from '../../domain/orders/delivery.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { cashDueOn } from '../../domain/orders/owed.js';
import { hasReached, itemsIn } from '../../domain/orders/status.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { iso, MINUTE, SECOND } from '../../domain/time.js';
import { hasEnded, withinMs } from '../../platform/temporal.js';
import type { Tokens } from '../../platform/tokens.js';
import type { Store } from '../../store/store.js';
import { COURIER_SIGNALS, deliveryIdOf } from '../../workflows/delivery/contract.js';
import type { Context } from '../context.js';
import type { Stop } from '../../schemas/delivery.js';

export type DeliveryOrder = StoredOrder & { delivery: Delivery };

/** A signal, and what must be right at the door. Neither of those enters a workflow's history. */
export interface Tap extends CourierSignal {
  code?: string;
  cash?: number;
}

const ANSWER_WITHIN = 8 * SECOND;
const LOOK_EVERY_MS = 50;

export function hasDelivery(order: StoredOrder | null): order is DeliveryOrder {
  return Boolean(order?.delivery);
}

/** Follows from the instance's secret, so it is stored nowhere. The token is expired, and opens nothing. */
export async function doorCodeOf(tokens: Tokens, orderId: string): Promise<string> {
  const secret = await tokens.sign({ kind: 'guest', orderId }, 0);
  return String(createHash('sha256').update(secret).digest().readUInt32BE() % 10_000).padStart(
    4,
    '0',
  );
}

/**
 * A signal has no answer, so its fate is read off the order. If that does not show it in time,
 * `isHeard` is false: Temporal keeps the signal even while no worker runs.
 */
export async function sendTap(
  context: Context,
  known: DeliveryOrder,
  tap: Tap,
): Promise<{ order: DeliveryOrder; isHeard: boolean } | Refused> {
  const { store, temporal } = context;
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

  const isStored = await withinMs(temporal, 5 * SECOND, () =>
    temporal.workflow.getHandle(deliveryIdOf(known.id)).signal(COURIER_SIGNALS[tap.action], signal),
  ).then(
    () => true,
    (error: unknown) => (hasEnded(error) ? false : Promise.reject(error as Error)),
  );
  for (const deadline = Date.now() + ANSWER_WITHIN; ;) {
    const order = await store.orders.existing(known.id);
    const fate = hasDelivery(order) && fateIn(order);
    if (fate) return fate;
    if (!isStored)
      return refuse('unavailable', 'This delivery cannot be reached just now. Try again.');
    if (Date.now() > deadline) return { order: known, isHeard: false };
    await delay(LOOK_EVERY_MS);
  }
}

/** The guest's details are only for the courier who is taking their food. */
export async function stopOf(
  store: Store,
  order: DeliveryOrder,
  location: Location,
  by: Actor,
): Promise<Stop> {
  const { id: orderId, number, delivery, currency } = order;
  const { id, name, timeZone, phone } = location;
  const isTheirs =
    delivery.courier?.id === by.id &&
    (delivery.status === 'assigned' || delivery.status === 'on_the_way');
  const contact = isTheirs ? await store.contacts.get(order.contactId) : null;
  return {
    orderId,
    number,
    from: { id, name, timeZone, phone },
    status: delivery.status,
    zone: delivery.zone.name ?? delivery.zone.id,
    travelMinutes: delivery.travelMs / MINUTE,
    isReady: foodOf(order).readyAt !== null,
    promisedAt: iso(order.promisedAt),
    items: itemsIn(order.lines),
    currency,
    cashDue: Math.max(0, cashDueOn(order)),
    guest: contact && {
      name: contact.name,
      phone: contact.phone,
      address: contact.address,
      note: order.note ?? undefined,
    },
  };
}

/** Judged by the order that the courier was shown, of which its delivery hears a moment later. */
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
      `The guest has ${formatMoney(due, order.currency)} to pay in cash.`,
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
