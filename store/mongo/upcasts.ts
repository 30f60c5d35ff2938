import { upcastOrder, upcastPurchaseOrder, upcastRefund } from '../../domain/versions/upcast.js';

/** By collection name. `Collection` upcasts every whole document that it reads. */
const UPCASTS: Partial<Record<string, (written: never) => object>> = {
  orders: upcastOrder,
  refunds: upcastRefund,
  purchase_orders: upcastPurchaseOrder,
};

/** A collection whose shape has never changed has no upcast, and is read as it is. */
export function upcastFor<T>(collection: string): (written: T) => T {
  return (UPCASTS[collection] as ((written: T) => T) | undefined) ?? ((written) => written);
}
