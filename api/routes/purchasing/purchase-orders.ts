import { z } from 'zod';
import { PURCHASE_STATUSES } from '../../../domain/purchasing/purchase-order.js';
import { isRefused } from '../../../domain/refusal.js';
import { purchaseDocument, purchaseFilename } from '../../../providers/pdf/purchase-order.js';
import { renderPdf } from '../../../providers/pdf/render.js';
import { mapPage } from '../../../platform/page.js';
import { createPurchase } from '../../../application/purchasing/purchasing.js';
import { atLocation } from '../../../application/access.js';
import { fingerprintOf, idFor, KEY_REUSED } from '../../../application/idempotency.js';
import { forPurchase } from '../../../application/purchasing/purchase-access.js';
import { tellPurchase } from '../../../application/purchasing/purchase-news.js';
import { ok, route, saved } from '../../old-route.js';
import {
  commaSeparated,
  idempotencyKeySchema,
  idSchema,
  pageOf,
  pageQuery,
} from '../../../schemas/fields.js';
import { draftSchema, purchaseOrderSchema, purchaseView } from '../../../schemas/purchasing.js';
import { purchaseStepRoutes } from './purchase-steps.js';
import { reorderRoutes } from './reorder.js';

const path = '/v1/locations/{location}/purchase-orders';
const access = atLocation('manage_stock');
const PDF = 'application/pdf';

export const purchaseOrderRoutes = [
  ...reorderRoutes,

  route(
    {
      method: 'get',
      path,
      summary: 'List the purchase orders, the newest first',
      access,
      query: pageQuery.extend({
        status: commaSeparated(z.array(z.enum(PURCHASE_STATUSES))),
        supplier: idSchema.optional(),
      }),
      answer: pageOf(purchaseOrderSchema),
    },
    async ({ location, query }, { store }) =>
      ok(mapPage(await store.purchaseOrders.list(location.id, query, query), purchaseView)),
  ),

  route(
    {
      method: 'post',
      path,
      summary: 'Draft a purchase order by hand',
      access,
      headers: z.object({ 'idempotency-key': idempotencyKeySchema }),
      body: draftSchema.extend({ supplier: idSchema }),
      answer: purchaseOrderSchema,
      statuses: [201],
    },
    async ({ location, by, headers, body }, context) => {
      const request = { by, body, idempotencyKey: headers['idempotency-key'] };
      const [id, fingerprint] = [idFor(`${location.id} purchase`, request), fingerprintOf(request)];
      const occasion = { location, by, now: Date.now() };
      const order = await createPurchase(context.store, { ...body, id, fingerprint }, occasion);
      if (isRefused(order)) return order;
      if (order.fingerprint !== fingerprint) return KEY_REUSED;
      await tellPurchase(context, order);
      return saved(purchaseView(order), true);
    },
  ),

  route(
    {
      method: 'get',
      path: `${path}/{purchase}`,
      summary: 'Read a purchase order',
      access: forPurchase,
      answer: purchaseOrderSchema,
    },
    ({ purchase }) => Promise.resolve(ok(purchaseView(purchase))),
  ),

  route(
    {
      method: 'get',
      path: `${path}/{purchase}/order.pdf`,
      summary: 'Get a purchase order as the PDF that its supplier is sent',
      access: forPurchase,
      download: [PDF],
    },
    async ({ purchase, location }) => {
      const bytes = await renderPdf(purchaseDocument(purchase, location));
      const headers = {
        'Content-Type': PDF,
        'Content-Disposition': `attachment; filename="${purchaseFilename(purchase)}"`,
      };
      return isRefused(bytes) ? bytes : { status: 200, bytes, headers };
    },
  ),

  ...purchaseStepRoutes,
];
