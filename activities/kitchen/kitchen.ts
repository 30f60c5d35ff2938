import { roundOf, type Round } from '../../domain/kitchen/routing.js';
import {
  expectedAt,
  planAgain,
  planOrder,
  startingAt,
  type Dishes,
  type Kitchen,
  type Plan,
  type Work,
} from '../../domain/kitchen/schedule.js';
import { refuseIfFull, type SlotClaim } from '../../domain/kitchen/slots.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { workAhead } from '../../application/kitchen/queue.js';
import type { Dependencies, OrderRef } from '../dependencies.js';

export interface RoundRequest {
  /**
   * The prefix of this round's ticket ids. It is also the idempotency key: a call with the same
   * prefix returns the stored round.
   */
  prefix: string;
  isFirst: boolean;
  lines: Dishes[];
  dueAt: number | null;
  now: number;
}

export interface KitchenActivities {
  planFireTimes: (order: OrderRef, request: RoundRequest) => Promise<Plan>;
  routeToKitchen: (order: OrderRef, request: RoundRequest) => Promise<Round>;
  serveTickets: (order: OrderRef) => Promise<void>;
  withdrawTickets: (order: OrderRef) => Promise<void>;
  estimateReadyTime: (order: OrderRef, own: Work[], now: number) => Promise<number>;
  /**
   * Returns the milliseconds between `since` and `now` in which no kitchen screen could connect.
   */
  measureOutage: (since: number, now: number) => Promise<number>;
  reserveSlot: (order: OrderRef, slot: SlotClaim, now: number) => Promise<Refused | 'reserved'>;
  /**
   * Returns whether the slot had room. A call whose `step` is no higher than the last one applied
   * changes nothing, which makes retries and late attempts harmless.
   */
  resizeSlot: (order: OrderRef, slot: SlotClaim, step: number) => Promise<boolean>;
  releaseSlot: (order: OrderRef, slot: SlotClaim) => Promise<void>;
}

export function kitchenActivities({ store }: Dependencies): KitchenActivities {
  async function kitchenFor(order: OrderRef, now: number, lines: Dishes[] = []): Promise<Kitchen> {
    const location = await store.locations.ofOrder(order);
    const hasChoice = lines.some((line) => line.stations.length > 1);
    const work = await workAhead(store, location, hasChoice, order.orderId);
    return { stations: location.stations, work, now };
  }

  return {
    measureOutage: (since, now) => store.uptime.outageSince(since, now),

    async planFireTimes(order, { lines, dueAt, now }) {
      return planAgain(await kitchenFor(order, now, lines), lines, dueAt);
    },

    async routeToKitchen(order, { prefix, isFirst, lines, dueAt, now }) {
      const kitchen = await kitchenFor(order, now, lines);
      const plan = planOrder(kitchen, lines, dueAt);
      const round = roundOf(isFirst ? startingAt(now, plan) : plan, kitchen.stations, prefix);
      return store.kitchen.route(order.orderId, prefix, round);
    },
    serveTickets: ({ orderId }) => store.kitchen.close(orderId, 'served'),
    withdrawTickets: ({ orderId }) => store.kitchen.close(orderId, 'withdrawn'),

    async estimateReadyTime(order, own, now) {
      return expectedAt(await kitchenFor(order, now), own);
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
