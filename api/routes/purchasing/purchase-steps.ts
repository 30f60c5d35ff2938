import { z } from 'zod';
import { cancel, closeShort, markSent, type Decision } from '../../../domain/purchasing/decide.js';
import type { Occasion } from '../../../domain/purchasing/draft.js';
import type { PurchaseRef } from '../../../domain/purchasing/purchase-order.js';
import { isRefused } from '../../../domain/refusal.js';
import {
  approvePurchase,
  editPurchase,
  receiveGoods,
} from '../../../application/purchasing/purchasing.js';
import type { Store } from '../../../store/store.js';
import { fingerprintOf, idFor } from '../../../application/idempotency.js';
import { forPurchase } from '../../../application/purchasing/purchase-access.js';
import { tellPurchase } from '../../../application/purchasing/purchase-news.js';
import { ok, route, saved, type Route } from '../../old-route.js';
import { idempotencyKeySchema, noteSchema, nullable } from '../../../schemas/fields.js';
import {
  arrivalSchema,
  draftSchema,
  purchaseOrderSchema,
  purchaseView,
} from '../../../schemas/purchasing.js';

const path = '/v1/locations/{location}/purchase-orders/{purchase}';
const reasonSchema = z.strictObject({ reason: nullable(noteSchema) });

export const purchaseStepRoutes = [
  step(
    'edits',
    "Replace a draft's lines and note",
    draftSchema.extend({
      expectedVersion: z
        .int()
        .min(0)
        .optional()
        .meta({ description: 'Refuses the edit if the draft has changed since this `version`.' }),
    }),
    editPurchase,
  ),

  step(
    'approve',
    "Approve a draft, which sends it. Above the supplier's limit that takes a manager",
    z.strictObject({ expectedTotal: z.int().min(0).optional() }),
    (store, ref, { expectedTotal }, occasion) =>
      approvePurchase(store, ref, expectedTotal, occasion),
  ),

  step(
    'mark-sent',
    'Say that staff have passed an approved order to the supplier themselves',
    z.strictObject({}),
    (store, ref, _body, occasion) =>
      store.purchaseOrders.change(ref, occasion.by, (order) => markSent(order, occasion)),
  ),

  step(
    'cancel',
    'Cancel a purchase order of which nothing has come',
    reasonSchema,
    (store, ref, { reason }, occasion) =>
      store.purchaseOrders.change(ref, occasion.by, (order) => cancel(order, reason, occasion)),
  ),

  step(
    'close',
    'Close a purchase order short: keep what has come, and expect no more',
    reasonSchema,
    (store, ref, { reason }, occasion) =>
      store.purchaseOrders.change(ref, occasion.by, (order) => closeShort(order, reason, occasion)),
  ),

  route(
    {
      method: 'post',
      path: `${path}/receipts`,
      summary: 'Receive part or all of a purchase order into stock',
      access: forPurchase,
      headers: z.object({ 'idempotency-key': idempotencyKeySchema }),
      body: arrivalSchema,
      answer: purchaseOrderSchema,
      statuses: [201],
    },
    async ({ purchase, by, headers, body }, context) => {
      const request = { by, body, idempotencyKey: headers['idempotency-key'] };
      const order = await receiveGoods(context.store, purchase, {
        id: idFor(`${purchase.id} receipt`, request),
        fingerprint: fingerprintOf(request),
        by,
        at: Date.now(),
        lines: body.lines,
      });
      if (isRefused(order)) return order;
      await tellPurchase(context, order);
      return saved(purchaseView(order), true);
    },
  ),
];

/** A change that needs no key, because a repeat of it changes nothing. */
function step<Body>(
  name: string,
  summary: string,
  schema: z.ZodType<Body>,
  change: (store: Store, ref: PurchaseRef, body: Body, occasion: Occasion) => Promise<Decision>,
): Route {
  return route(
    {
      method: 'post',
      path: `${path}/${name}`,
      summary,
      access: forPurchase,
      body: schema,
      answer: purchaseOrderSchema,
    },
    async ({ purchase, location, by, body }, context) => {
      const order = await change(context.store, purchase, body, { location, by, now: Date.now() });
      if (isRefused(order)) return order;
      await tellPurchase(context, order);
      return ok(purchaseView(order));
    },
  );
}
