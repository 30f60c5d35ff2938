export type RefusalCode =
  | 'invalid_request'
  | 'unauthenticated'
  | 'payment_declined'
  | 'forbidden'
  | 'not_found'
  | 'conflict'
  | 'changed_meanwhile'
  | 'sold_out'
  | 'closed'
  | 'slot_full'
  | 'guest_limit'
  | 'promo_unavailable'
  | 'price_changed'
  | 'outside_delivery_zone'
  | 'below_delivery_minimum'
  | 'checkout_abandoned'
  | 'cancelled'
  | 'too_late'
  | 'below_card_minimum'
  | 'unpaid'
  | 'refund_exceeds_payment'
  | 'too_large'
  | 'idempotency_key_reused'
  | 'rate_limited'
  | 'unavailable';

/** A "no", as a value. Only after `unavailable` and `rate_limited` is it worth trying again. */
export interface Refusal {
  code: RefusalCode;
  /** A sentence that the person who asked can act on. */
  detail: string;
  /** The part of the request at fault, such as `lines.0.quantity`. */
  field?: string;
  /** With `slot_full`: the next time that has room. */
  nextSlot?: string;
  /** With `sold_out`: how many of the line at fault can be had. */
  left?: number;
  /** For a menu file whose columns are in doubt: those to choose from. */
  headings?: string[];
  /** With `rate_limited`. */
  retryAfterSeconds?: number;
}

export interface Refused {
  refusal: Refusal;
}

export function refuse(code: RefusalCode, detail: string, field?: string): Refused {
  return { refusal: field === undefined ? { code, detail } : { code, detail, field } };
}

export function isRefused(result: unknown): result is Refused {
  return typeof result === 'object' && result !== null && 'refusal' in result;
}

/** For an open order that has no workflow, until the sweep gives it one. */
export const BEING_RECOVERED = refuse(
  'unavailable',
  'This order is being recovered. Try again in a minute.',
);
