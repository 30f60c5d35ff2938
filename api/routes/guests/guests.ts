import { z } from 'zod';
import {
  correctContact,
  eraseContact,
  listGuests,
  readContact,
  type FoundGuest,
} from '../../../application/guests/contacts.js';
import { MAX_FOUND } from '../../../application/guests/find-guests.js';
import { LIMITS } from '../../../domain/limits.js';
import { iso } from '../../../domain/time.js';
import { sliceOf } from '../../../platform/page.js';
import { contactSchema } from '../../../schemas/contact.js';
import { pageOf, searchSchema, shortPageQuery, timeSchema } from '../../../schemas/fields.js';
import { addressSchema } from '../../../schemas/order.js';
import { noContent, ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/orders/{order}/customer';
const details = contactSchema.pick({ name: true, email: true, phone: true });
const answer = contactSchema.extend({ address: addressSchema.optional() });

const guestSchema = details.extend({
  orders: z.int(),
  lastOrderId: z.string(),
  lastOrderAt: timeSchema,
});
export type GuestView = z.infer<typeof guestSchema>;

export const guestRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/guests',
    summary: `List up to ${LIMITS.pageItems} guests of the latest ${MAX_FOUND} orders that match`,
    useCase: listGuests,
    query: shortPageQuery.extend({ q: searchSchema.default('') }),
    answer: pageOf(guestSchema),
    call: async ({ query }, run) => ok(sliceOf((await run(query.q)).map(view), query)),
  }),

  route({
    method: 'get',
    path,
    summary: "Read the guest's contact details",
    useCase: readContact,
    answer,
    call: async (_, run) => ok(await run()),
  }),

  route({
    method: 'put',
    path,
    summary: "Correct the guest's name, e-mail address and phone on this order",
    useCase: correctContact,
    body: z.object(details.shape),
    answer,
    call: async ({ body }, run) => ok(await run(body)),
  }),

  route({
    method: 'delete',
    path,
    summary: "Erase the guest's details and notes from all of their orders at this location",
    useCase: eraseContact,
    call: async (_, run) => noContent(await run()),
  }),
];

function view({
  contact: { name, email, phone },
  orders,
  orderId,
  createdAt,
}: FoundGuest): GuestView {
  return { name, email, phone, orders, lastOrderId: orderId, lastOrderAt: iso(createdAt) };
}
