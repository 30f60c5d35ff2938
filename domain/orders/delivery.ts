import { SYSTEM, type Actor } from '../staff/access.js';
import { phrase } from '../language/phrase.js';
import { isUnderWay, type Delivery, type DeliveryChoice, type Food } from '../delivery/delivery.js';
import { priceOrder } from './pricing/price-order.js';
import { refuse } from '../refusal.js';
import { moved, type Decision, type Fact } from './commands.js';
import { finishCooking } from './decide-signal.js';
import type { Order } from './order.js';
import { cashDueOn } from './owed.js';
import { isClosed } from './status.js';
import { cashSettling } from './pay.js';
import { isHeldKind } from '../payments/tender-kinds.js';
import { drawerOfCourier } from '../books/drawers/drawer.js';

export function foodOf({ promisedAt, status, history }: Order): Food {
  const isReady = status === 'READY_FOR_PICKUP' || status === 'OUT_FOR_DELIVERY';
  return {
    promisedAt,
    readyAt: isReady ? (history.findLast(({ to }) => to === 'READY_FOR_PICKUP')?.at ?? null) : null,
  };
}

/**
 * Once the order is closed, a signal from its delivery that was still in flight changes nothing.
 */
export function decideDeliveryNews(order: Order, delivery: Delivery): Fact[] {
  if (isClosed(order) || !order.delivery || delivery.sequence <= order.delivery.sequence) return [];
  const by = delivery.courier ?? SYSTEM;
  const facts: Fact[] = [{ type: 'DeliveryChanged', delivery }];
  if (delivery.pickedUpAt !== null && order.status !== 'OUT_FOR_DELIVERY')
    facts.push(
      ...finishCooking(order, by),
      moved('OUT_FOR_DELIVERY', by, phrase('The courier has it')),
    );
  return delivery.status === 'delivered' ? [...facts, ...arrive(order, by)] : facts;
}

export function awaitsChoice(order: Order): boolean {
  return order.delivery?.status === 'failed' && order.type === 'delivery' && !isClosed(order);
}

export function decideChoice(order: Order, choice: DeliveryChoice, by: Actor): Decision {
  const { delivery, status, type } = order;
  const isDone = {
    pickup: type === 'pickup',
    refund: status === 'CANCELLED',
    delivered: delivery?.status === 'delivered',
  };
  if (delivery && isDone[choice]) return [];
  if (!delivery || !awaitsChoice(order))
    return refuse('conflict', 'This order has no failed delivery to decide on.');

  switch (choice) {
    case 'pickup': {
      const back =
        status === 'OUT_FOR_DELIVERY'
          ? [moved('READY_FOR_PICKUP', by, phrase('Brought back'))]
          : [];
      return [{ type: 'MadePickup' }, ...back];
    }
    case 'refund': {
      const why = {
        code: 'cancelled',
        detail: 'We are sorry: we could not deliver this order.',
      } as const;
      return [{ type: 'Stopped', why }, moved('CANCELLED', by, why.detail)];
    }
    case 'delivered':
      if (status !== 'OUT_FOR_DELIVERY')
        return refuse('conflict', 'No courier has picked this order up.');
      return [
        { type: 'DeliveryChanged', delivery: { ...delivery, status: 'delivered' } },
        ...arrive(order, by),
      ];
  }
}

/** Cash is simply charged less. A card may have been charged already, so its fee is refunded in the end. */
export function asPickup(order: Order): Partial<Order> {
  if (order.tenders.some((tender) => isHeldKind(tender) && !tender.isSpare))
    return { type: 'pickup' };
  const terms = {
    ...order.terms,
    fees: order.terms.fees.filter(({ kind }) => kind !== 'delivery'),
  };
  return { type: 'pickup', terms, ...priceOrder(order.lines, terms) };
}

export function unearnedFeeOf({ type, fees }: Order): number {
  return (type === 'pickup' && fees.find(({ kind }) => kind === 'delivery')?.total) || 0;
}

/** A delivery does not outlive its order. */
export function followDelivery(order: Order): Delivery | null {
  const { delivery } = order;
  return delivery && isClosed(order) && isUnderWay(delivery)
    ? { ...delivery, status: 'cancelled' }
    : delivery;
}

function arrive(order: Order, by: Actor): Fact[] {
  const courier = order.delivery?.courier ?? by;
  const drawer = order.rulesVersion >= 2 && courier.id ? drawerOfCourier(courier.id) : undefined;
  const cash = cashSettling(order, cashDueOn(order), by, drawer);
  return [...cash, moved('COMPLETED', by, phrase('Delivered'))];
}
