import { upcastOrder } from '../domain/versions/upcast.js';
import type { OrderActivities } from './orders/orders.js';

/**
 * A workflow on an older worker may have scheduled an activity with arguments in an older format,
 * so this upcasts them. List here every activity that takes a whole document. The others take ids
 * and read from the store.
 */
export function withUpcastArguments<Activities extends OrderActivities>(
  activities: Activities,
): Activities {
  const upcasting: Pick<OrderActivities, 'publishOrder'> = {
    publishOrder: (order) => activities.publishOrder(upcastOrder(order)),
  };
  return { ...activities, ...upcasting };
}
