import type { PurchaseStatus } from '../../domain/purchasing/purchase-order.js';
import { isRefused } from '../../domain/refusal.js';
import type { PageRequest } from '../../platform/page.js';
import { purchaseDocument, purchaseFilename } from '../../providers/pdf/purchase-order.js';
import { renderPdf } from '../../providers/pdf/render.js';
import { atLocation } from '../access.js';
import { fingerprintOf, idFor, KEY_REUSED } from '../idempotency.js';
import { useCase } from '../use-case.js';
import { forPurchase } from './purchase-access.js';
import { tellPurchase } from './purchase-news.js';
import { createPurchase, type Wish } from './purchasing.js';

const access = atLocation('manage_stock');

export const listPurchaseOrders = useCase(
  access,
  ({ location }, { store }, query: PageRequest & { status: PurchaseStatus[]; supplier?: string }) =>
    store.purchaseOrders.list(location.id, query, query),
);

export const draftPurchaseOrder = useCase(
  access,
  async ({ location, by }, context, wish: Wish & { supplier: string }, idempotencyKey: string) => {
    const request = { by, body: wish, idempotencyKey };
    // Not translated: part of an id.
    const [id, fingerprint] = [idFor(`${location.id} purchase`, request), fingerprintOf(request)];
    const occasion = { location, by, now: Date.now() };
    const order = await createPurchase(context.store, { ...wish, id, fingerprint }, occasion);
    if (isRefused(order)) return order;
    if (order.fingerprint !== fingerprint) return KEY_REUSED;
    await tellPurchase(context, order);
    return order;
  },
);

export const getPurchaseOrder = useCase(forPurchase, ({ purchase }) => Promise.resolve(purchase));

export const renderPurchaseOrder = useCase(forPurchase, async ({ purchase, location }) => {
  const bytes = await renderPdf(purchaseDocument(purchase, location));
  return isRefused(bytes) ? bytes : { bytes, filename: purchaseFilename(purchase) };
});
