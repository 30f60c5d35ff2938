// Older releases, and the workflows that they began, go on writing older shapes. Whatever reads
// one, from MongoDB or from Temporal, passes it through here, so no other code meets an old shape.
// An upcast only adds fields, and leaves today's shape as it is.
import type { Order } from '../orders/order.js';
import type { PurchaseOrder } from '../purchasing/purchase-order.js';
import type { Refund } from '../payments/refunds.js';
import type { Versioned } from './rules.js';

/** `T` as any release wrote it. */
type Written<T extends Versioned> = Omit<T, 'rulesVersion'> & Partial<Versioned>;

/** An order's delivery is part of it. */
export function upcastOrder(order: Written<Order>): Order {
  return withRulesVersion(order);
}

export function upcastRefund(refund: Written<Refund>): Refund {
  return withRulesVersion(refund);
}

export function upcastPurchaseOrder(order: Written<PurchaseOrder>): PurchaseOrder {
  return withRulesVersion(order);
}

function withRulesVersion<T extends Partial<Versioned>>(written: T): T & Versioned {
  return { ...written, rulesVersion: written.rulesVersion ?? 1 };
}
