import type { Portion } from '../domain/inventory/recipe.js';
import type { Reservation } from '../domain/inventory/reservation.js';
import type { Dependencies, OrderRef } from './dependencies.js';

export interface InventoryActivities {
  /** A late call takes nothing new, but still reports what an earlier one took. */
  reserveStock: (order: OrderRef, needs: Portion[], isLate: boolean) => Promise<Reservation>;
  /** Holds exactly `needs`. A call whose `step` is not past the last one's changes nothing. */
  adjustStock: (order: OrderRef, needs: Portion[], step: number) => Promise<Reservation>;
  consumeStock: (order: OrderRef) => Promise<void>;
  releaseStock: (order: OrderRef, cooked: Portion[]) => Promise<void>;
}

export function inventoryActivities({
  store: { reservations },
}: Dependencies): InventoryActivities {
  return {
    reserveStock({ locationId, orderId }, needs, isLate) {
      return reservations.apply(locationId, orderId, { action: 'reserve', needs, isLate });
    },
    adjustStock({ locationId, orderId }, needs, step) {
      return reservations.apply(locationId, orderId, { action: 'adjust', needs, step });
    },
    async consumeStock({ locationId, orderId }) {
      await reservations.apply(locationId, orderId, { action: 'consume' });
    },
    async releaseStock({ locationId, orderId }, cooked) {
      await reservations.apply(locationId, orderId, { action: 'release', cooked });
    },
  };
}
