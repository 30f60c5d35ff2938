import type { Contact } from '../../domain/guests/contact.js';
import { LIMITS } from '../../domain/limits.js';
import { refuse } from '../../domain/refusal.js';
import { atLocation, forOrder } from '../access.js';
import { useCase } from '../use-case.js';
import { eraseGuest, findGuests } from './find-guests.js';

const NO_CONTACT = refuse('not_found', 'This order has no contact details.');

export type FoundGuest = Awaited<ReturnType<typeof findGuests>>[number];

export const listGuests = useCase(
  atLocation('read_contacts'),
  async ({ location }, { store }, search: string) =>
    (await findGuests(store, location.id, search)).slice(0, LIMITS.pageItems),
);

export const readContact = useCase(
  forOrder('read_contacts'),
  async ({ order }, { store }) => (await store.contacts.get(order.contactId)) ?? NO_CONTACT,
);

export const correctContact = useCase(
  forOrder('manage_guests'),
  async ({ order }, { store }, { name, email, phone }: Contact) => {
    const before = await store.contacts.get(order.contactId);
    if (!before) return NO_CONTACT;
    const contact = { ...before, name, email, phone };
    await store.contacts.change(order.contactId, contact);
    return contact;
  },
);

export const eraseContact = useCase(forOrder('manage_guests'), ({ order, by }, { store }) =>
  eraseGuest(store, order, by),
);
