import { closingActivities, type ClosingActivities } from './closing.js';
import { deliveryActivities, type DeliveryActivities } from './delivery.js';
import type { Dependencies } from './dependencies.js';
import { disputeActivities, type DisputeActivities } from './disputes.js';
import { kitchenActivities, type KitchenActivities } from './kitchen.js';
import { menuActivities, type MenuActivities } from './menu.js';
import { notificationActivities, type NotificationActivities } from './notifications/notify.js';
import { orderActivities, type OrderActivities } from './orders.js';
import { paymentActivities, type PaymentActivities } from './payments.js';
import { printingActivities, type PrintingActivities } from './printing.js';
import { promotionActivities, type PromotionActivities } from './promotions.js';
import { purchasingActivities, type PurchasingActivities } from './purchasing.js';
import { refundActivities, type RefundActivities } from './refunds.js';
import { shortageActivities, type ShortageActivities } from './shortages.js';
import { stockActivities, type StockActivities } from './stock.js';
import { supplierMailActivities, type SupplierMailActivities } from './supplier-mail.js';
import { sweepActivities, type SweepActivities } from './sweep.js';
import { withUpcastArguments } from './upcasts.js';
import { webhookActivities, type WebhookActivities } from './webhooks.js';

/** Any of these may run twice, or long after it was given up on. Each is written for that. */
export type Activities = StockActivities &
  ShortageActivities &
  KitchenActivities &
  MenuActivities &
  NotificationActivities &
  OrderActivities &
  PaymentActivities &
  PrintingActivities &
  PromotionActivities &
  RefundActivities &
  DeliveryActivities &
  DisputeActivities &
  ClosingActivities &
  PurchasingActivities &
  SupplierMailActivities &
  WebhookActivities &
  SweepActivities;

export function createActivities(dependencies: Dependencies): Activities {
  return withUpcastArguments({
    ...stockActivities(dependencies),
    ...shortageActivities(dependencies),
    ...kitchenActivities(dependencies),
    ...menuActivities(dependencies),
    ...notificationActivities(dependencies),
    ...orderActivities(dependencies),
    ...paymentActivities(dependencies),
    ...printingActivities(dependencies),
    ...promotionActivities(dependencies),
    ...refundActivities(dependencies),
    ...deliveryActivities(dependencies),
    ...disputeActivities(dependencies),
    ...closingActivities(dependencies),
    ...purchasingActivities(dependencies),
    ...supplierMailActivities(dependencies),
    ...webhookActivities(dependencies),
    ...sweepActivities(dependencies),
  });
}
