import { z } from 'zod';
import { LIMITS } from '../../../domain/limits.js';
import { refuse } from '../../../domain/refusal.js';
import { iso } from '../../../domain/time.js';
import { eraseGuest, findGuests, MAX_FOUND } from '../../../application/guests/find-guests.js';
import { sliceOf } from '../../../platform/page.js';
import { atLocation, forOrder } from '../../../application/access.js';
import { NO_CONTENT, ok, route } from '../../old-route.js';
import { contactSchema } from '../../../schemas/contact.js';
import { pageOf, searchSchema, shortPageQuery, timeSchema } from '../../../schemas/fields.js';
import { addressSchema } from '../../../schemas/order.js';

const path = '/v1/orders/{order}/customer';
const NO_CONTACT = refuse('not_found', 'This order has no contact details.');
const details = contactSchema.pick({ name: true, email: true, phone: true });
const answer = contactSchema.extend({ address: addressSchema.optional() });

const guestSchema = details.extend({
  orders: z.int(),
  lastOrderId: z.string(),
  lastOrderAt: timeSchema,
});
export type GuestView = z.infer<typeof guestSchema>;

export const guestRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/guests',
      summary: `List up to ${LIMITS.pageItems} guests of the latest ${MAX_FOUND} orders that match`,
      access: atLocation('read_contacts'),
      query: shortPageQuery.extend({ q: searchSchema.default('') }),
      answer: pageOf(guestSchema),
    },
    async ({ location, query }, { store }) => {
      const guests = (await findGuests(store, location.id, query.q)).slice(0, LIMITS.pageItems);
      const items = guests.map(
        ({ contact: { name, email, phone }, orders, orderId, createdAt }) => ({
          name,
          email,
          phone,
          orders,
          lastOrderId: orderId,
          lastOrderAt: iso(createdAt),
        }),
      );
      return ok(sliceOf(items, query));
    },
  ),

  route(
    {
      method: 'get',
      path,
      summary: "Read the guest's contact details",
      access: forOrder('read_contacts'),
      answer,
    },
    async ({ order }, { store }) => {
      const contact = await store.contacts.get(order.contactId);
      return contact ? ok(contact) : NO_CONTACT;
    },
  ),

  route(
    {
      method: 'put',
      path,
      summary: "Correct the guest's name, e-mail address and phone on this order",
      access: forOrder('manage_guests'),
      body: z.object(details.shape),
      answer,
    },
    async ({ order, body: { name, email, phone } }, { store }) => {
      const before = await store.contacts.get(order.contactId);
      if (!before) return NO_CONTACT;
      const contact = { ...before, name, email, phone };
      await store.contacts.change(order.contactId, contact);
      return ok(contact);
    },
  ),

  route(
    {
      method: 'delete',
      path,
      summary: "Erase the guest's details and notes from all of their orders at this location",
      access: forOrder('manage_guests'),
    },
    async ({ order, by }, { store }) => (await eraseGuest(store, order, by)) ?? NO_CONTENT,
  ),
];
