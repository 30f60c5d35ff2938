import type { Location } from '../../domain/locations/location.js';
import type { PurchaseOrder } from '../../domain/purchasing/purchase-order.js';
import { isRefused, refuse } from '../../domain/refusal.js';
import { atLocation, type Access, type Caller } from '../access.js';

const stockKeeper = atLocation('manage_stock');

export type AtPurchase = Caller & { location: Location; purchase: PurchaseOrder };

export const forPurchase: Access<AtPurchase> = {
  who: stockKeeper.who,
  async admit(visitor) {
    const caller = await stockKeeper.admit(visitor);
    if (isRefused(caller)) return caller;
    const ref = { id: visitor.params.purchase ?? '', locationId: caller.location.id };
    const purchase = await visitor.store.purchaseOrders.get(ref);
    return purchase
      ? { ...caller, purchase }
      : refuse('not_found', 'There is no such purchase order.');
  },
};
