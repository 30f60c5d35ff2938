import type { Point } from '../locations/location.js';
import { plain } from '../menu/slug.js';

export const LANGUAGES = ['en', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

/** Zones that are lists of postcodes need no position. */
export interface Address extends Partial<Point> {
  text: string;
  postcode?: string;
}

/** Kept apart from orders and passed around by id, so that it never enters a workflow's history. */
export interface Contact {
  name: string;
  email?: string;
  phone?: string;
  address?: Address;
  /** Of the order's notifications. English unless given. */
  language?: Language;
  wantsTexts?: boolean;
}

export function addressLine({ text, postcode }: Address): string {
  return postcode && !text.includes(postcode) ? `${text}, ${postcode}` : text;
}

/** Whether `text` is the `located` address, at most with extra comma-separated parts (a flat). */
export function isSamePlace(located: string, text: string): boolean {
  const partsOf = (address: string): string =>
    `,${address
      .split(',')
      .map((part) => plain(part.trim()))
      .join()},`;
  return partsOf(text).includes(partsOf(located));
}

/** The last digits are the same however a number's country and area are written. */
const PHONE_DIGITS = 9;

/** The normalized e-mail address and phone number that identify a returning guest. */
export function identitiesOf({ email, phone }: Pick<Contact, 'email' | 'phone'>): string[] {
  return [
    email === undefined ? [] : mailboxOf(email),
    phone?.replace(/\D/g, '').slice(-PHONE_DIGITS) ?? [],
  ].flat();
}

/** Most mail servers ignore case, and whatever follows a plus sign. */
export function mailboxOf(email: string): string {
  return email.toLowerCase().replace(/\+[^@]*@/, '@');
}

/** What a guest is found by: a whole address or number, or a whole word of their name. */
export function searchKeysOf(contact: Contact): string[] {
  return [...new Set([...identitiesOf(contact), ...nameKeysOf(contact.name)])];
}

/** The search keys in a query. A guest matches only if they have all of them. */
export function searchKeysIn(query: string): string[] {
  if (query.includes('@')) return identitiesOf({ email: query });
  return /^[+\d ().-]+$/.test(query) ? identitiesOf({ phone: query }) : nameKeysOf(query);
}

function nameKeysOf(name: string): string[] {
  return (plain(name).match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => `name:${word}`);
}
