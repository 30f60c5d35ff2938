import { SYSTEM } from '../../domain/staff/access.js';
import { assert } from '../../domain/assert.js';
import { businessDayOf } from '../../domain/locations/business-day.js';
import type { Booking } from '../../domain/delivery/booking.js';
import { isUnderWay, jobIdOf } from '../../domain/delivery/delivery.js';
import { isClosed } from '../../domain/orders/status.js';
import { isRefused } from '../../domain/refusal.js';
import { jobFor, type Couriers } from '../../providers/delivery/courier.js';
import { REFUND_WORKFLOW, refundStartOptions } from '../../workflows/contract.js';
import type { Dependencies, OrderRef } from '../dependencies.js';
import { toStore } from '../../domain/language/stored.js';

/** The guest's address is read here, so that it enters no workflow's history. */
export interface DeliveryActivities {
  bookCourier: (order: OrderRef, attempt: number, pickupAt: number) => Promise<Booking>;
  findCourier: (order: OrderRef, attempt: number) => Promise<Booking | null>;
  /** Cancels the booking. Returns true if no courier will come. */
  cancelCourier: (order: OrderRef, attempt: number) => Promise<boolean>;
  refundDeliveryFee: (order: OrderRef, amount: number) => Promise<void>;
}

export function deliveryActivities({
  store,
  doorDash,
  temporal,
}: Dependencies): DeliveryActivities {
  function service(): Couriers {
    assert(doorDash, 'every worker has the keys of DoorDash, if the API has');
    return doorDash;
  }

  return {
    async bookCourier(ref, attempt, pickupAt) {
      const [order, location] = await Promise.all([
        store.orders.existing(ref.orderId),
        store.locations.ofOrder(ref),
      ]);
      const id = jobIdOf(order.id, attempt);
      if (isClosed(order))
        return { status: 'failed', reason: 'cancelled', expectedAt: null, trackingUrl: null };
      const dropoff = await store.contacts.get(order.contactId);
      assert(dropoff, 'an open order has its contact details');
      const booking = await service().book(jobFor(id, order, location, { dropoff, pickupAt }));
      // The delivery may have ended during the booking request, in which case `cancelCourier` found
      // no booking to cancel. Cancel it here instead.
      const { delivery } = await store.orders.existing(order.id);
      if (!delivery || !isUnderWay(delivery)) await service().cancel(id);
      return booking;
    },

    findCourier: ({ orderId }, attempt) => service().find(jobIdOf(orderId, attempt)),
    cancelCourier: ({ orderId }, attempt) => service().cancel(jobIdOf(orderId, attempt)),

    async refundDeliveryFee(ref, amount) {
      const [id, createdAt] = [`${ref.orderId}-fee`, Date.now()];
      const day = businessDayOf(await store.locations.ofOrder(ref), createdAt);
      const reason = toStore('The delivery fee of an order that was collected');
      const refund = await store.refunds.begin(
        { id, ...ref, day, by: SYSTEM, reason, fingerprint: id, createdAt },
        { amount },
      );
      // It is refused only if less than the fee is left to give back.
      if (!isRefused(refund))
        await temporal.workflow.start(REFUND_WORKFLOW, refundStartOptions(refund));
    },
  };
}
