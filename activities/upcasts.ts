import { upcastOrder } from '../domain/versions/upcast.js';
import type { OrderActivities } from './orders/orders.js';

/**
 * An older worker may have scheduled an activity with its own shapes. Each activity that takes a
 * whole document is listed here; the others take ids, and read from the store.
 */
export function withUpcastArguments<Activities extends OrderActivities>(
  activities: Activities,
): Activities {
  const upcasting: Pick<OrderActivities, 'publishOrder'> = {
    publishOrder: (order) => activities.publishOrder(upcastOrder(order)),
  };
  return { ...activities, ...upcasting };
}
