import { log } from '@temporalio/activity';
import type { SlotClaim } from '../../domain/kitchen/slots.js';
import { isUnderWay, type Notification } from '../../domain/notifications/notification.js';
import type { Order } from '../../domain/orders/order.js';
import type { Hold, PaymentState } from '../../domain/payments/payments.js';
import { isRefused, type Refused } from '../../domain/refusal.js';
import type { Portion } from '../../domain/stock/recipe.js';
import type { Placement } from '../../store/orders/placements.js';
import type { Dependencies, OrderRef } from '../dependencies.js';
import { kitchenActivities } from '../kitchen/kitchen.js';
import { promotionActivities } from '../menu/promotions.js';
import { addressed } from '../notifications/address.js';
import { guestDrafts } from '../notifications/guest-drafts.js';
import { paymentActivities } from '../payments/payments.js';
import { movesThroughProvider } from '../payments/through-provider.js';

export type { Placement };

/** What a checkout takes, in this order. Each is null where the order has no need of it. */
export interface CheckoutNeeds {
  ingredients: Portion[] | null;
  slot: SlotClaim | null;
  promotion: { code: string; contactId: string } | null;
  /** The first held tender. `isRecordedLater` says that `publishPlacement` will record its hold. */
  payment: { hold: Hold; token: string; isRecordedLater: boolean } | null;
  /** The checkout has expired: take nothing new, but report what an earlier attempt took. */
  isLate: boolean;
  now: number;
}

export type CheckoutHolds =
  | { outcome: 'sold_out'; short: string[] }
  | { outcome: 'expired' }
  | ({ outcome: 'refused' } & Refused)
  /** `reference` is set for a hold that is not recorded yet. */
  | { outcome: 'reserved'; payment: { state: PaymentState; reference?: string } | null };

export interface CheckoutActivities {
  /** Stops at the first thing that it cannot have. The order's compensations undo the rest. */
  reserveAndAuthorize: (order: OrderRef, needs: CheckoutNeeds) => Promise<CheckoutHolds>;
  /**
   * Publishes the order, with its tickets, its card's record and its guest's confirmation, in one
   * transaction. Returns the ids to pass to `sendNotifications`, or null if it stored no confirmation.
   */
  publishPlacement: (placement: Placement) => Promise<string[] | null>;
}

export function checkoutActivities(dependencies: Dependencies): CheckoutActivities {
  const { reservations, placements } = dependencies.store;
  const { reserveSlot, withdrawTickets } = kitchenActivities(dependencies);
  const { reservePromoCode } = promotionActivities(dependencies);
  const { authorizePayment } = paymentActivities(dependencies);
  const { holdNew } = movesThroughProvider(dependencies);

  async function claimRest(
    order: OrderRef,
    { slot, promotion, now }: CheckoutNeeds,
  ): Promise<Refused | null> {
    const room = slot && (await reserveSlot(order, slot, now));
    if (isRefused(room)) return room;
    const use = promotion && (await reservePromoCode(order, promotion.code, promotion.contactId));
    return isRefused(use) ? use : null;
  }

  /** A fault here must not keep a paid order from the kitchen. The workflow then notifies separately. */
  async function confirmationsOf(order: Order): Promise<Notification[] | null> {
    try {
      const drafts = await guestDrafts(dependencies.store, order, { kind: 'placed' });
      return await Promise.all(drafts.map((draft) => addressed(dependencies, draft)));
    } catch (error) {
      log.warn("An order's confirmation could not be written", { error });
      return null;
    }
  }

  return {
    async reserveAndAuthorize(order, needs) {
      const { ingredients, slot, promotion, payment, isLate } = needs;
      // An intent for a card that is never asked would make its release search the provider.
      const isCardNext = payment?.isRecordedLater && !slot && !promotion && !isLate;
      const stock =
        ingredients &&
        (await reservations.applyWithCard(
          order.locationId,
          order.orderId,
          { action: 'reserve', needs: ingredients, isLate },
          isCardNext ? payment.hold : undefined,
        ));
      if (stock?.reservation.status === 'short') {
        // No compensation follows, and the closing check expects a routing for every closed order.
        await withdrawTickets(order);
        return { outcome: 'sold_out', short: stock.reservation.short };
      }
      if (stock && stock.reservation.status !== 'held') return { outcome: 'expired' };
      const refused = await claimRest(order, needs);
      if (refused) return { outcome: 'refused', ...refused };
      if (!payment) return { outcome: 'reserved', payment: null };

      const { hold, token } = payment;
      return {
        outcome: 'reserved',
        payment: stock?.isCardNew
          ? await holdNew(hold, token)
          : { state: await authorizePayment(hold, token, isLate) },
      };
    },

    async publishPlacement(placement) {
      const confirmations = await confirmationsOf(placement.order);
      await placements.save(placement, confirmations ?? []);
      return confirmations?.filter(isUnderWay).map(({ id }) => id) ?? null;
    },
  };
}
