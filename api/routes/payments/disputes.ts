import { z } from 'zod';
import { DISPUTE_STATUSES, timelineOf, type Dispute } from '../../../domain/payments/disputes.js';
import { PAYMENT_PROVIDERS } from '../../../domain/locations/location.js';
import { orderView } from '../../../domain/orders/view.js';
import { refuse } from '../../../domain/refusal.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import { atLocation } from '../../../application/access.js';
import { ok, route } from '../../old-route.js';
import { contactSchema } from '../../../schemas/contact.js';
import { pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';
import { addressSchema, orderSchema } from '../../../schemas/order.js';

const path = '/v1/locations/{location}/disputes';
const access = atLocation('read_books');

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
  route(
    {
      method: 'get',
      path,
      summary: 'List disputed payments, the newest first',
      access,
      query: pageQuery,
      answer: pageOf(disputeSchema),
    },
    async ({ location, query }, { store }) =>
      ok(mapPage(await store.disputes.list(location.id, query), view)),
  ),

  route(
    {
      method: 'get',
      path: `${path}/{dispute}`,
      summary: 'Read a dispute, with the evidence to answer it',
      access,
      answer: disputeSchema.extend({
        evidence: z.object({
          order: orderSchema,
          customer: contactSchema.extend({ address: addressSchema.optional() }).nullable(),
          timeline: z.array(z.object({ at: timeSchema, what: z.string() })),
        }),
      }),
    },
    async ({ location, params }, { store }) => {
      const dispute = await store.disputes.get(params.dispute);
      if (dispute?.locationId !== location.id)
        return refuse('not_found', 'There is no such dispute.');
      const order = await store.orders.existing(dispute.orderId);
      const [customer, refunds, notifications] = await Promise.all([
        store.contacts.get(order.contactId),
        store.refunds.ofOrders([order.id]),
        store.notifications.toGuestsOf([order.id]),
      ]);
      const timeline = timelineOf(order, refunds, notifications).map(({ at, what }) => ({
        at: iso(at),
        what,
      }));
      return ok({
        ...view(dispute),
        evidence: { order: orderView(order, 'staff'), customer, timeline },
      });
    },
  ),
];

function view({ locationId, checkedAt, ...dispute }: Dispute): z.infer<typeof disputeSchema> {
  return { ...dispute, openedAt: iso(dispute.openedAt), respondBy: isoOrNull(dispute.respondBy) };
}

export type DisputeView = z.infer<typeof disputeSchema>;
