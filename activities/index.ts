import type { Dependencies } from './dependencies.js';
import { inventoryActivities, type InventoryActivities } from './inventory.js';
import { kitchenActivities, type KitchenActivities } from './kitchen.js';
import { notificationActivities, type NotificationActivities } from './notifications.js';
import { orderActivities, type OrderActivities } from './orders.js';
import { paymentActivities, type PaymentActivities } from './payments.js';
import { sweepActivities, type SweepActivities } from './sweep.js';

/** Any of these may run twice, or long after it was given up on. Each is written for that. */
export type Activities = InventoryActivities &
  KitchenActivities &
  NotificationActivities &
  OrderActivities &
  PaymentActivities &
  SweepActivities;

export function createActivities(dependencies: Dependencies): Activities {
  return {
    ...inventoryActivities(dependencies),
    ...kitchenActivities(dependencies),
    ...notificationActivities(dependencies),
    ...orderActivities(dependencies),
    ...paymentActivities(dependencies),
    ...sweepActivities(dependencies),
  };
}
