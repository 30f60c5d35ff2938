import { z } from 'zod';
import {
  approvePurchaseOrder,
  cancelPurchaseOrder,
  closePurchaseOrder,
  editPurchaseOrder,
  markPurchaseOrderSent,
  receivePurchaseOrder,
} from '../../../application/purchasing/purchase-steps.js';
import { created, ok } from '../../replies.js';
import { route } from '../../route.js';
import { idempotencyKeySchema, noteSchema, nullable } from '../../../schemas/fields.js';
import {
  arrivalSchema,
  draftSchema,
  purchaseOrderSchema,
  purchaseView,
} from '../../../schemas/purchasing.js';

const path = '/v1/locations/{location}/purchase-orders/{purchase}';
const step = { method: 'post' as const, answer: purchaseOrderSchema };
const reasonSchema = z.strictObject({ reason: nullable(noteSchema) });

export const purchaseStepRoutes = [
  route({
    ...step,
    path: `${path}/edits`,
    summary: "Replace a draft's lines and note",
    useCase: editPurchaseOrder,
    body: draftSchema.extend({
      expectedVersion: z
        .int()
        .min(0)
        .optional()
        .meta({ description: 'Refuses the edit if the draft has changed since this `version`.' }),
    }),
    call: async ({ body }, run) => ok(await run(body), purchaseView),
  }),

  route({
    ...step,
    path: `${path}/approve`,
    summary: "Approve a draft, which sends it. Above the supplier's limit that takes a manager",
    useCase: approvePurchaseOrder,
    body: z.strictObject({ expectedTotal: z.int().min(0).optional() }),
    call: async ({ body }, run) => ok(await run(body.expectedTotal), purchaseView),
  }),

  route({
    ...step,
    path: `${path}/mark-sent`,
    summary: 'Say that staff have passed an approved order to the supplier themselves',
    useCase: markPurchaseOrderSent,
    body: z.strictObject({}),
    call: async (_request, run) => ok(await run(), purchaseView),
  }),

  route({
    ...step,
    path: `${path}/cancel`,
    summary: 'Cancel a purchase order of which nothing has come',
    useCase: cancelPurchaseOrder,
    body: reasonSchema,
    call: async ({ body }, run) => ok(await run(body.reason), purchaseView),
  }),

  route({
    ...step,
    path: `${path}/close`,
    summary: 'Close a purchase order short: keep what has come, and expect no more',
    useCase: closePurchaseOrder,
    body: reasonSchema,
    call: async ({ body }, run) => ok(await run(body.reason), purchaseView),
  }),

  route({
    ...step,
    path: `${path}/receipts`,
    summary: 'Receive part or all of a purchase order into stock',
    useCase: receivePurchaseOrder,
    headers: z.object({ 'idempotency-key': idempotencyKeySchema }),
    body: arrivalSchema,
    statuses: [201],
    call: async ({ headers, body }, run) =>
      created(await run(body, headers['idempotency-key']), purchaseView),
  }),
];
