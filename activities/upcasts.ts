import { upcastOrder } from '../domain/versions/upcast.js';
import type { OrderActivities } from './orders/orders.js';
import type { CheckoutActivities } from './orders/checkout.js';

/**
 * A workflow on an older worker may have scheduled an activity with arguments in an older format,
 * so this upcasts them. List here every activity that takes a whole document. The others take ids
 * and read from the store.
 */
export function withUpcastArguments<Activities extends OrderActivities & CheckoutActivities>(
  activities: Activities,
): Activities {
  const upcasting: Pick<OrderActivities & CheckoutActivities, 'publishOrder' | 'publishPlacement'> =
    {
      publishPlacement: (placement) =>
        activities.publishPlacement({ ...placement, order: upcastOrder(placement.order) }),
      publishOrder: (order) => activities.publishOrder(upcastOrder(order)),
    };
  return { ...activities, ...upcasting };
}
