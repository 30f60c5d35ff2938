import { z } from 'zod';
import { listDisputes, readDispute } from '../../../application/payments/disputes.js';
import { PAYMENT_PROVIDERS } from '../../../domain/locations/location.js';
import { DISPUTE_STATUSES, type Dispute } from '../../../domain/payments/disputes.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import { contactSchema } from '../../../schemas/contact.js';
import { pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';
import { addressSchema, orderSchema } from '../../../schemas/order.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/disputes';

const disputeSchema = z
  .object({
    id: z.string(),
    provider: z.enum(PAYMENT_PROVIDERS),
    reference: z.string().meta({ description: "The provider's id of the payment." }),
    orderId: z.string(),
    orderNumber: z.int(),
    status: z.enum(DISPUTE_STATUSES),
    amount: z.int(),
    currency: z.string(),
    reason: z.string(),
    openedAt: timeSchema,
    respondBy: timeSchema.nullable(),
  })
  .meta({ id: 'Dispute' });

export const disputeRoutes = [
  route({
    method: 'get',
    path,
    summary: 'List disputed payments, the newest first',
    useCase: listDisputes,
    query: pageQuery,
    answer: pageOf(disputeSchema),
    call: async ({ query }, run) => ok(mapPage(await run(query), view)),
  }),

  route({
    method: 'get',
    path: `${path}/{dispute}`,
    summary: 'Read a dispute, with the evidence to answer it',
    useCase: readDispute,
    answer: disputeSchema.extend({
      evidence: z.object({
        order: orderSchema,
        customer: contactSchema.extend({ address: addressSchema.optional() }).nullable(),
        timeline: z.array(z.object({ at: timeSchema, what: z.string() })),
      }),
    }),
    call: async ({ params }, run) =>
      ok(await run(params.dispute), ({ dispute, evidence }) => ({ ...view(dispute), evidence })),
  }),
];

function view({
  locationId,
  checkedAt,
  lostAt,
  ...dispute
}: Dispute): z.infer<typeof disputeSchema> {
  return { ...dispute, openedAt: iso(dispute.openedAt), respondBy: isoOrNull(dispute.respondBy) };
}

export type DisputeView = z.infer<typeof disputeSchema>;
