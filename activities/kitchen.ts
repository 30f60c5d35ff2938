import { roundOf, type Round } from '../domain/kitchen/routing.js';
import { expectedAt, planOrder, type Dishes, type Work } from '../domain/kitchen/schedule.js';
import { refuseIfFull, type SlotClaim } from '../domain/kitchen/slots.js';
import { refuse, type Refused } from '../domain/refusal.js';
import { workAhead } from '../store/queue.js';
import type { Dependencies, OrderRef } from './dependencies.js';

export interface RoundRequest {
  /** Starts its tickets' ids, and tells a repeat from the next round. */
  prefix: string;
  lines: Dishes[];
  dueAt: number | null;
  now: number;
}

export interface KitchenActivities {
  routeToKitchen: (order: OrderRef, request: RoundRequest) => Promise<Round>;
  serveTickets: (order: OrderRef) => Promise<void>;
  withdrawTickets: (order: OrderRef) => Promise<void>;
  estimateReadyTime: (order: OrderRef, own: Work[], now: number) => Promise<number>;
  reserveSlot: (order: OrderRef, slot: SlotClaim, now: number) => Promise<Refused | 'reserved'>;
  /** Whether there was room. A call whose `step` is not past the last one's changes nothing. */
  resizeSlot: (order: OrderRef, slot: SlotClaim, step: number) => Promise<boolean>;
  releaseSlot: (order: OrderRef, slot: SlotClaim) => Promise<void>;
}

export function kitchenActivities({ store }: Dependencies): KitchenActivities {
  return {
    async routeToKitchen(order, { prefix, lines, dueAt, now }) {
      const location = await store.locations.ofOrder(order);
      const { stations } = location;
      const work = await workAhead(
        store,
        location,
        lines.some((line) => line.stations.length > 1),
        order.orderId,
      );
      return store.kitchen.route(
        order.orderId,
        prefix,
        roundOf(planOrder({ stations, work, now }, lines, dueAt), stations, prefix),
      );
    },
    serveTickets: ({ orderId }) => store.kitchen.close(orderId, 'served'),
    withdrawTickets: ({ orderId }) => store.kitchen.close(orderId, 'withdrawn'),

    async estimateReadyTime(order, own, now) {
      const location = await store.locations.ofOrder(order);
      return expectedAt(
        {
          stations: location.stations,
          work: await workAhead(store, location, false, order.orderId),
          now,
        },
        own,
      );
    },

    async reserveSlot(order, slot, now) {
      const location = await store.locations.ofOrder(order);
      if (await store.slots.reserve(location, order.orderId, slot)) return 'reserved';
      const loads = await store.slots.loadsAt(location, now);
      return (
        refuseIfFull(location, loads, slot, now) ??
        refuse('slot_full', 'That time was full a moment ago. Try again.', 'scheduledFor')
      );
    },
    async resizeSlot(order, slot, step) {
      return store.slots.resize(await store.locations.ofOrder(order), order.orderId, slot, step);
    },
    releaseSlot: ({ locationId, orderId }, slot) => store.slots.release(locationId, orderId, slot),
  };
}
