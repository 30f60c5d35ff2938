import { isDeepStrictEqual } from 'node:util';
import { assert } from '../../domain/assert.js';
import { approve, editDraft, type Decision } from '../../domain/purchasing/decide.js';
import { linesFor, newDraft, type Occasion } from '../../domain/purchasing/draft.js';
import { PURCHASING_LIMITS } from '../../domain/purchasing/limits.js';
import { costOf, type PurchaseRef } from '../../domain/purchasing/purchase-order.js';
import { receive, type Arrival } from '../../domain/purchasing/receive.js';
import { noSuchSupplier } from '../../domain/purchasing/supplier.js';
import { isRefused, phraseOf, refuse } from '../../domain/refusal.js';
import type { Store } from '../../store/store.js';
import { phrase } from '../../domain/language/phrase.js';

export interface Wish {
  lines: { ingredient: string; packs: number }[];
  note: string | null;
}

const DRAFT_CHANGED = refuse(
  'changed_meanwhile',
  'This draft has changed since you opened it. Look at it again before you edit it.',
);

/** Idempotent: if a purchase order with this id exists, it is returned. */
export function createPurchase(
  { purchaseOrders, suppliers, ingredients }: Store,
  wish: Wish & { id: string; fingerprint: string; supplier: string },
  occasion: Occasion,
): Promise<Decision> {
  const [{ id, note, fingerprint }, locationId] = [wish, occasion.location.id];
  return purchaseOrders.inTurn(locationId, async (session) => {
    const earlier = await purchaseOrders.get({ id, locationId }, session);
    if (earlier) return earlier;
    const supplier = await suppliers.get(locationId, wish.supplier, session);
    if (!supplier)
      return refuse('invalid_request', phraseOf(noSuchSupplier(wish.supplier).refusal), 'supplier');
    const lines = linesFor(wish.lines, supplier, await ingredients.pantry(locationId));
    if (isRefused(lines)) return lines;
    const most = PURCHASING_LIMITS.openOrdersPerLocation;
    if ((await purchaseOrders.open(locationId, session)).length >= most)
      return refuse(
        'too_large',
        phrase('A location has at most {most} open purchase orders.', { most }),
      );

    const number = await purchaseOrders.nextNumber(locationId, session);
    const identity = { id, number, automatic: false };
    const draft = newDraft(identity, supplier, { lines, note, fingerprint }, occasion);
    return purchaseOrders.write(null, draft, occasion.by, session);
  });
}

export function editPurchase(
  { purchaseOrders, suppliers, ingredients }: Store,
  ref: PurchaseRef,
  { lines: wishes, note, expectedVersion }: Wish & { expectedVersion?: number },
  occasion: Occasion,
): Promise<Decision> {
  return purchaseOrders.change(ref, occasion.by, async (order, session) => {
    const supplier = await suppliers.get(ref.locationId, order.supplier.id, session);
    if (!supplier) return noSuchSupplier(order.supplier.id);
    const lines = linesFor(wishes, supplier, await ingredients.pantry(ref.locationId));
    if (isRefused(lines)) return lines;
    const edited = editDraft(order, { lines, note }, occasion);
    const isRepeat = isDeepStrictEqual([lines, note], [order.lines, order.note]);
    const isCurrent = (expectedVersion ?? order.version) === order.version;
    return isRefused(edited) || isCurrent || isRepeat ? edited : DRAFT_CHANGED;
  });
}

export function approvePurchase(
  { purchaseOrders, suppliers }: Store,
  ref: PurchaseRef,
  expectedTotal: number | undefined,
  occasion: Occasion,
): Promise<Decision> {
  const { locationId } = ref;
  return purchaseOrders.change(ref, occasion.by, async (order, session) => {
    const supplier = await suppliers.get(locationId, order.supplier.id, session);
    const room = supplier
      ? await purchaseOrders.roomAt(locationId, supplier, occasion.now, session)
      : 0;
    return approve(order, { room, expectedTotal }, occasion);
  });
}

/** Updates the purchase order and the stock in one transaction, so that goods count only once. */
export function receiveGoods(
  { purchaseOrders, stockMovements, ingredients }: Store,
  ref: PurchaseRef,
  arrival: Arrival,
): Promise<Decision> {
  return purchaseOrders.change(ref, arrival.by, async (before, session) => {
    const after = receive(before, arrival, await ingredients.pantry(ref.locationId));
    if (isRefused(after)) return after;
    const [receipt] = after.receipts.slice(before.receipts.length);
    if (!receipt) return after;

    const goods = receipt.lines.map((line) => {
      const { ingredient, packs } = line;
      const pack = before.lines.find((each) => each.ingredient === ingredient)?.pack;
      assert(pack, `${ingredient} was ordered`);
      return { ingredient, packs, pack, price: costOf(line) };
    });
    const origin = { by: arrival.by, purchaseOrderId: ref.id };
    return (await stockMovements.receive(ref.locationId, goods, origin, session)) ?? after;
  });
}
