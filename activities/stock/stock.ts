import { SYSTEM } from '../../domain/staff/access.js';
import { DEMO_STOCK } from '../../domain/payments/sandbox.js';
import type { Portion } from '../../domain/stock/recipe.js';
import type { Reservation } from '../../domain/stock/reservation.js';
import type { Dependencies, OrderRef } from '../dependencies.js';
import { toStore } from '../../domain/language/stored.js';

export interface StockActivities {
  /**
   * With `isLate` (the checkout has expired) it reserves nothing new, but still returns what an
   * earlier attempt reserved.
   */
  reserveStock: (order: OrderRef, needs: Portion[], isLate: boolean) => Promise<Reservation>;
  /**
   * Reserves stock for an order that was placed for a later day. It cannot be refused: it reserves
   * even what is not in stock, which then shows as a shortage.
   */
  claimStock: (order: OrderRef, needs: Portion[]) => Promise<void>;
  /**
   * Changes the reservation to exactly `needs`, if there is enough stock. A call whose `step` is no
   * higher than the last one applied changes nothing, which makes retries and late attempts
   * harmless.
   */
  adjustStock: (order: OrderRef, needs: Portion[], step: number) => Promise<Reservation>;
  /**
   * Records as waste the food that an edit removed after cooking had started. `revision` is the
   * order's revision after that edit, and is part of the idempotency key.
   */
  wasteStock: (order: OrderRef, cooked: Portion[], revision: number) => Promise<void>;
  consumeStock: (order: OrderRef) => Promise<void>;
  releaseStock: (order: OrderRef, cooked: Portion[]) => Promise<void>;
  refillDemoStock: () => Promise<number>;
}

export function stockActivities({ store }: Dependencies): StockActivities {
  const { reservations, stockMovements } = store;
  return {
    reserveStock({ locationId, orderId }, needs, isLate) {
      return reservations.apply(locationId, orderId, { action: 'reserve', needs, isLate });
    },
    async claimStock({ locationId, orderId }, needs) {
      await reservations.apply(locationId, orderId, { action: 'claim', needs });
    },
    adjustStock({ locationId, orderId }, needs, step) {
      return reservations.apply(locationId, orderId, { action: 'adjust', needs, step });
    },
    wasteStock({ locationId, orderId }, cooked, revision) {
      return stockMovements.waste(locationId, cooked, {
        by: SYSTEM,
        reason: toStore('Cooked for a meal whose other part ran out'),
        idempotencyKey: `dropped:${orderId}:${revision}`,
      });
    },
    async consumeStock({ locationId, orderId }) {
      await reservations.apply(locationId, orderId, { action: 'consume' });
    },
    async releaseStock({ locationId, orderId }, cooked) {
      await reservations.apply(locationId, orderId, { action: 'release', cooked });
    },

    async refillDemoStock() {
      let refilled = 0;
      for await (const { id: locationId, isDemo, paymentProvider } of store.locations.all()) {
        if (!isDemo || paymentProvider !== 'sandbox') continue;
        for (const { id, unit, onHand } of (await store.ingredients.pantry(locationId)).values()) {
          if (onHand > DEMO_STOCK[unit] / 2) continue;
          const delivery = {
            kind: 'delivery',
            quantity: DEMO_STOCK[unit] - onHand,
            reason: toStore('Demo refill'),
          } as const;
          await stockMovements.move({ locationId, id, by: SYSTEM }, delivery);
          refilled += 1;
        }
      }
      return refilled;
    },
  };
}
