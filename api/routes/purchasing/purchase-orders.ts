import { z } from 'zod';
import { PURCHASE_STATUSES } from '../../../domain/purchasing/purchase-order.js';
import { isRefused } from '../../../domain/refusal.js';
import { mapPage } from '../../../platform/page.js';
import {
  draftPurchaseOrder,
  getPurchaseOrder,
  listPurchaseOrders,
  renderPurchaseOrder,
} from '../../../application/purchasing/purchase-orders.js';
import { created, download, ok } from '../../replies.js';
import { route } from '../../route.js';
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
const PDF = 'application/pdf';

export const purchaseOrderRoutes = [
  ...reorderRoutes,

  route({
    method: 'get',
    path,
    summary: 'List the purchase orders, the newest first',
    useCase: listPurchaseOrders,
    query: pageQuery.extend({
      status: commaSeparated(z.array(z.enum(PURCHASE_STATUSES))),
      supplier: idSchema.optional(),
    }),
    answer: pageOf(purchaseOrderSchema),
    call: async ({ query }, run) => ok(mapPage(await run(query), purchaseView)),
  }),

  route({
    method: 'post',
    path,
    summary: 'Draft a purchase order by hand',
    useCase: draftPurchaseOrder,
    headers: z.object({ 'idempotency-key': idempotencyKeySchema }),
    body: draftSchema.extend({ supplier: idSchema }),
    answer: purchaseOrderSchema,
    statuses: [201],
    call: async ({ headers, body }, run) =>
      created(await run(body, headers['idempotency-key']), purchaseView),
  }),

  route({
    method: 'get',
    path: `${path}/{purchase}`,
    summary: 'Read a purchase order',
    useCase: getPurchaseOrder,
    answer: purchaseOrderSchema,
    call: async (_request, run) => ok(await run(), purchaseView),
  }),

  route({
    method: 'get',
    path: `${path}/{purchase}/order.pdf`,
    summary: 'Get a purchase order as the PDF that its supplier is sent',
    useCase: renderPurchaseOrder,
    download: [PDF],
    call: async (_request, run) => {
      const pdf = await run();
      return isRefused(pdf) ? pdf : download(pdf.bytes, PDF, pdf.filename);
    },
  }),

  ...purchaseStepRoutes,
];
