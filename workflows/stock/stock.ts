import type { LowStock } from '../../domain/stock/low-stock.js';
import { MINUTE } from '../../domain/time.js';
import { sendNotifications } from '../notifications/send-notifications.js';
import { asActivity } from '../steps.js';

export async function lowStockWorkflow(alert: LowStock): Promise<void> {
  const toSend = await asActivity('Alert whoever manages stock', (activities) =>
    activities.notifyStockKeepers(alert),
  );
  await sendNotifications(toSend);
}

/** Gives the number of ingredients that it topped up. */
export function demoRefillWorkflow(): Promise<number> {
  return asActivity(
    "Refill the demo's stock",
    (activities) => activities.refillDemoStock(),
    5 * MINUTE,
  );
}
