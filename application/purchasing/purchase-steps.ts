import { cancel, closeShort, markSent, type Decision } from '../../domain/purchasing/decide.js';
import type { Occasion } from '../../domain/purchasing/draft.js';
import type { PurchaseRef } from '../../domain/purchasing/purchase-order.js';
import type { Arrival } from '../../domain/purchasing/receive.js';
import { isRefused } from '../../domain/refusal.js';
import type { Store } from '../../store/store.js';
import { fingerprintOf, idFor } from '../idempotency.js';
import { useCase, type UseCase } from '../use-case.js';
import { forPurchase, type AtPurchase } from './purchase-access.js';
import { tellPurchase } from './purchase-news.js';
import { approvePurchase, editPurchase, receiveGoods, type Wish } from './purchasing.js';

export const editPurchaseOrder = step(
  (store, ref, occasion, edit: Wish & { expectedVersion?: number }) =>
    editPurchase(store, ref, edit, occasion),
);

export const approvePurchaseOrder = step((store, ref, occasion, expectedTotal?: number) =>
  approvePurchase(store, ref, expectedTotal, occasion),
);

export const markPurchaseOrderSent = step((store, ref, occasion) =>
  store.purchaseOrders.change(ref, occasion.by, (order) => markSent(order, occasion)),
);

export const cancelPurchaseOrder = step((store, ref, occasion, reason: string | null) =>
  store.purchaseOrders.change(ref, occasion.by, (order) => cancel(order, reason, occasion)),
);

export const closePurchaseOrder = step((store, ref, occasion, reason: string | null) =>
  store.purchaseOrders.change(ref, occasion.by, (order) => closeShort(order, reason, occasion)),
);

/** The only step that needs an idempotency key: repeating any other changes nothing. */
export const receivePurchaseOrder = step(
  (store, ref, { by, now }, goods: Pick<Arrival, 'lines'>, idempotencyKey: string) => {
    const request = { by, body: goods, idempotencyKey };
    // Not translated: part of an id.
    const [id, fingerprint] = [idFor(`${ref.id} receipt`, request), fingerprintOf(request)];
    return receiveGoods(store, ref, { id, fingerprint, by, at: now, lines: goods.lines });
  },
);

/** A use case that changes a purchase order, and then tells its workflow. */
function step<Input extends unknown[]>(
  change: (
    store: Store,
    ref: PurchaseRef,
    occasion: Occasion,
    ...input: Input
  ) => Promise<Decision>,
): UseCase<AtPurchase, Input, Decision> {
  return useCase(forPurchase, async ({ purchase, location, by }, context, ...input: Input) => {
    const occasion = { location, by, now: Date.now() };
    const order = await change(context.store, purchase, occasion, ...input);
    if (!isRefused(order)) await tellPurchase(context, order);
    return order;
  });
}
