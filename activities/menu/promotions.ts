import type { Refused } from '../../domain/refusal.js';
import type { Dependencies, OrderRef } from '../dependencies.js';

export interface PromotionActivities {
  reservePromoCode: (
    order: OrderRef,
    code: string,
    contactId: string,
  ) => Promise<Refused | 'reserved'>;
  releasePromoCode: (order: OrderRef, code: string) => Promise<void>;
}

export function promotionActivities({ store }: Dependencies): PromotionActivities {
  return {
    async reservePromoCode({ locationId, orderId }, code, contactId) {
      const guest = (await store.contacts.get(contactId)) ?? {};
      return (await store.promotions.reserve(locationId, code, orderId, guest)) ?? 'reserved';
    },
    releasePromoCode: ({ locationId, orderId }, code) =>
      store.promotions.release(locationId, code, orderId),
  };
}
