import type { Location, Point } from '../../domain/locations/location.js';
import { foodOf } from '../../domain/orders/delivery.js';
import { cashDueOn } from '../../domain/orders/owed.js';
import { itemsIn } from '../../domain/orders/status.js';
import { isRefused, refuse } from '../../domain/refusal.js';
import type { Actor } from '../../domain/staff/access.js';
import { iso, MINUTE } from '../../domain/time.js';
import { pageThrough, type PageRequest } from '../../platform/page.js';
import type { Stop } from '../../schemas/delivery.js';
import { savePosition } from '../../store/delivery/courier-positions.js';
import type { Store } from '../../store/store.js';
import { forOrder, staffWith } from '../access.js';
import { useCase } from '../use-case.js';
import { hasDelivery, NO_DELIVERY, type DeliveryOrder } from './delivery-order.js';
import { sendTap, type Tap } from './send-tap.js';

const access = forOrder('deliver');

export const listStops = useCase(
  staffWith('deliver'),
  async ({ by, locations }, { store }, page: PageRequest) => {
    const orders = (await store.orders.openDeliveries(locations))
      .filter(hasDelivery)
      .filter(({ delivery }) => (delivery.courier ?? by).id === by.id);
    const sorted = new Map(
      orders.map((order) => [
        `${order.delivery.courier ? 0 : 1} ${order.promisedAt} ${order.id}`,
        order,
      ]),
    );
    const { items, nextCursor } = pageThrough(sorted, page);
    const stops = items.map(async (order) =>
      stopOf(store, order, await store.locations.ofOrder(order), by),
    );
    return { items: await Promise.all(stops), nextCursor };
  },
);

export const signalDelivery = useCase(
  access,
  async ({ order, by }, context, id: string, tap: Omit<Tap, 'key' | 'by'>) => {
    if (!hasDelivery(order)) return NO_DELIVERY;
    const sent = await sendTap(context, order, { ...tap, key: `${by.id ?? ''}:${id}`, by });
    if (isRefused(sent)) return sent;
    const location = await context.store.locations.ofOrder(order);
    return { stop: await stopOf(context.store, sent.order, location, by), isHeard: sent.isHeard };
  },
);

export const reportPosition = useCase(
  access,
  async ({ order: { id, delivery }, by }, { redis }, position: Point) => {
    if (delivery?.status !== 'on_the_way' || delivery.courier?.id !== by.id)
      return refuse('conflict', 'You are not on the way with this order.');
    await savePosition(redis, id, { ...position, at: Date.now() });
    return null;
  },
);

/** The guest's details are only for the courier who is taking their food. */
async function stopOf(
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
