import { z } from 'zod';
import { holdOf } from '../../../domain/orders/compensations.js';
import { refuseIfNotPayable } from '../../../domain/orders/pay.js';
import { cardAwaitingGuest } from '../../../domain/orders/status.js';
import { orderView } from '../../../domain/orders/view.js';
import { BEING_RECOVERED, isRefused, refuse } from '../../../domain/refusal.js';
import { answerAsBank } from '../../../providers/payments/sandbox.js';
import { payOrder } from '../../../workflows/contract.js';
import { forOrder } from '../../../application/access.js';
import { askOrderOnce, earlierOutcome } from '../../../application/orders/ask-order.js';
import { fingerprintOf, idFor } from '../../../application/idempotency.js';
import { ok, route } from '../../old-route.js';
import { idempotencyKeySchema } from '../../../schemas/fields.js';
import { cardPaymentSchema, orderSchema } from '../../../schemas/order.js';
import { payerView, resume } from '../../../application/payments/three-d-secure.js';

const path = '/v1/orders/{order}/payments';

export const paymentRoutes = [
  route(
    {
      method: 'post',
      path,
      summary:
        "Take part of an open order's `cashDue` at the counter or, with no amount, all of it",
      access: forOrder('take_payments'),
      headers: z.object({ 'idempotency-key': idempotencyKeySchema }),
      body: z.discriminatedUnion('method', [
        cardPaymentSchema,
        z.strictObject({
          method: z.literal('cash'),
          amount: z.int().optional().meta({ description: 'Below 0 gives cash back.' }),
        }),
      ]),
      answer: orderSchema,
    },
    async ({ order: known, by, headers, body }, context) => {
      const request = { by, body, idempotencyKey: headers['idempotency-key'] };
      const asked = {
        key: idFor(`${known.id} payment`, request),
        fingerprint: fingerprintOf(request),
        by,
        payment: body,
      };
      const outcome =
        (await earlierOutcome(context.store, known, asked)) ??
        refuseIfNotPayable(known) ??
        (await askOrderOnce(context, known, asked, {
          update: (workflow) =>
            workflow.executeUpdate(payOrder, { args: [asked], updateId: asked.key }),
          unheard: (order) => refuseIfNotPayable(order) ?? BEING_RECOVERED,
        }));
      return isRefused(outcome) ? outcome : ok(orderView(outcome, 'staff'));
    },
  ),

  route(
    {
      method: 'post',
      path: `${path}/resume`,
      summary: 'Go on with a checkout after 3-D Secure. Sending the checkout again does the same',
      access: forOrder('edit_orders'),
      body: z.strictObject({
        sandbox: z
          .enum(['approve', 'decline'])
          .optional()
          .meta({ description: "The sandbox bank's answer." }),
      }),
      answer: orderSchema,
    },
    async ({ order, by, body: { sandbox } }, context) => {
      const { store } = context;
      if (sandbox && order.policy.paymentProvider !== 'sandbox')
        return refuse('invalid_request', 'This order is paid for with real money.', 'sandbox');
      const card = cardAwaitingGuest(order);
      if (card && sandbox)
        await answerAsBank(store.sandboxLedger, holdOf(order, card), sandbox === 'approve');
      return ok(await payerView(store, card ? await resume(context, order) : order, by));
    },
  ),
];
