import type { Language } from '../../../domain/guests/contact.js';
import { ALLERGEN_WORDS, type Allergen } from '../../../domain/menu/allergens.js';
import type { Refusal, RefusalCode } from '../../../domain/refusal.js';
import { pageLanguage, t, translatedNames } from './translate.js';

/** The language of the guest's messages and receipts. */
export const language: Language = pageLanguage === 'es' ? 'es' : 'en';

export const GUEST_STATUSES = {
  PAYMENT_PENDING: t('Waiting for the payment'),
  PAYMENT_AUTHORIZED: t('Paid'),
  ORDER_PLACED: t('Sent to the kitchen'),
  ORDER_CONFIRMED: t('The kitchen has it'),
  PREPARING: t('Cooking'),
  READY_FOR_PICKUP: t('Ready!'),
  OUT_FOR_DELIVERY: t('On its way'),
  COMPLETED: t('Enjoy your meal'),
  REJECTED: t('Not placed'),
  CANCELLED: t('Cancelled'),
  REFUNDED: t('Refunded'),
};

export const DIET_NAMES = {
  vegetarian: t('Vegetarian'),
  vegan: t('Vegan'),
  gluten_free: t('Gluten-free'),
  dairy_free: t('Dairy-free'),
  halal: t('Halal'),
  kosher: t('Kosher'),
};

export const ALLERGEN_NAMES = translatedNames(ALLERGEN_WORDS);

const BY_CODE: Partial<Record<RefusalCode, string>> = {
  payment_declined: t('The card was declined. Nothing was charged; try another way to pay.'),
  insufficient_balance: t('There is too little on this badge or card. Nothing was charged.'),
  below_card_minimum: t('That amount is too small for a card. Add something, or pay another way.'),
  sold_out: t('Something in your order has just sold out.'),
  closed: t('That cannot be ordered for this time. Choose a later one.'),
  slot_full: t('The kitchen is full at that time.'),
  promo_unavailable: t('That promo code cannot be used for this order.'),
  price_changed: t('A price has changed. Check the new total, and order again.'),
  too_late: t('The kitchen has started. Please ask the restaurant.'),
  unauthenticated: t('That was not accepted. Check it, or sign in again.'),
  rate_limited: t('Too many tries. Wait a minute.'),
  unavailable: t('There is no connection. Try again.'),
  outside_delivery_zone: t('We do not deliver to this address.'),
  below_delivery_minimum: t('This order is too small to deliver.'),
  guest_limit: t(
    'That is more than one guest can order online, or you have unpaid orders. Order less, pay for those, or ask the restaurant.',
  ),
  checkout_abandoned: t('The payment was not finished in time. Nothing was charged; try again.'),
  conflict: t(
    'That is not possible just now. Reload the page and try again, or ask the restaurant.',
  ),
};

const BY_FIELD: Record<string, string | undefined> = {
  code: t('That code is not right. Check it, and try again.'),
  name: t('Type your name.'),
  email: t('Check the e-mail address: it needs an @ and a domain.'),
  phone: t('Check the phone number: use digits only, with a + before a country code.'),
  password: t('Check the password: it needs 8 characters or more.'),
  tip: t('Check the amount of the tip.'),
  table: t('Check the table number.'),
  scheduledFor: t('That time cannot be chosen. Choose another.'),
};

const OTHERWISE = t(
  'That did not work, and nothing was charged. Check your details, and try again.',
);

/** The server's own sentence says more, but only the English catalogue has those. */
export function explain({ code, detail, field = '' }: Refusal): string {
  if (code === 'payment_declined' && field === 'code' && language !== 'en')
    return t('This badge or card is blocked, or is not known here.');
  const inWords =
    ['invalid_request', 'not_found'].includes(code) && BY_FIELD[field.split('.').at(-1) ?? ''];
  // A sentence that begins with the field's path is for programmers.
  const isForPrograms = field !== '' && detail.startsWith(`${field} `);
  if (inWords && (isForPrograms || language !== 'en')) return inWords;
  if (isForPrograms) return OTHERWISE;
  return language === 'en' ? detail : (BY_CODE[code] ?? OTHERWISE);
}

/** Unless `isDeclared`, there may be more than is known. */
export function describeAllergens(known: Allergen[], isDeclared = true): string {
  const contains = t('Contains {list}', { list: known.map((name) => ALLERGEN_NAMES[name]) });
  if (isDeclared) return known.length === 0 ? t('None of the listed allergens') : contains;
  return known.length === 0
    ? t('Allergens are not declared: please ask the staff')
    : `${contains}. ${t('There may be other allergens: please ask the staff')}`;
}
