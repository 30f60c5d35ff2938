import { checkoutActivities, type CheckoutActivities } from './orders/checkout.js';
import { closingActivities, type ClosingActivities } from './books/closing.js';
import { deliveryActivities, type DeliveryActivities } from './delivery/delivery.js';
import type { Dependencies } from './dependencies.js';
import { disputeActivities, type DisputeActivities } from './payments/disputes.js';
import { kitchenActivities, type KitchenActivities } from './kitchen/kitchen.js';
import { menuActivities, type MenuActivities } from './menu/menu.js';
import { notificationActivities, type NotificationActivities } from './notifications/notify.js';
import { orderActivities, type OrderActivities } from './orders/orders.js';
import { paymentActivities, type PaymentActivities } from './payments/payments.js';
import { printingActivities, type PrintingActivities } from './kitchen/printing.js';
import { promotionActivities, type PromotionActivities } from './menu/promotions.js';
import { purchasingActivities, type PurchasingActivities } from './purchasing/purchasing.js';
import { refundActivities, type RefundActivities } from './payments/refunds.js';
import { shortageActivities, type ShortageActivities } from './stock/shortages.js';
import { stockActivities, type StockActivities } from './stock/stock.js';
import { supplierMailActivities, type SupplierMailActivities } from './purchasing/supplier-mail.js';
import { sweepActivities, type SweepActivities } from './orders/sweep.js';
import { checkActivities, type CheckActivities } from './tables/checks.js';
import { withUpcastArguments } from './upcasts.js';
import { webhookActivities, type WebhookActivities } from './integrations/webhooks.js';
import {
  valueAccountActivities,
  type ValueAccountActivities,
} from './value-accounts/value-accounts.js';

/**
 * Every activity must be safe to run twice, and safe to run long after its workflow has timed it
 * out and moved on.
 */
export type Activities = StockActivities &
  ShortageActivities &
  KitchenActivities &
  MenuActivities &
  NotificationActivities &
  OrderActivities &
  CheckoutActivities &
  CheckActivities &
  PaymentActivities &
  PrintingActivities &
  PromotionActivities &
  RefundActivities &
  DeliveryActivities &
  DisputeActivities &
  ClosingActivities &
  PurchasingActivities &
  SupplierMailActivities &
  ValueAccountActivities &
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
    ...checkoutActivities(dependencies),
    ...checkActivities(dependencies),
    ...paymentActivities(dependencies),
    ...printingActivities(dependencies),
    ...promotionActivities(dependencies),
    ...refundActivities(dependencies),
    ...deliveryActivities(dependencies),
    ...disputeActivities(dependencies),
    ...closingActivities(dependencies),
    ...purchasingActivities(dependencies),
    ...supplierMailActivities(dependencies),
    ...valueAccountActivities(dependencies),
    ...webhookActivities(dependencies),
    ...sweepActivities(dependencies),
  });
}
