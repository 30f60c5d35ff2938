import { inEnglish, type Phrase, type Translate } from './language/phrase.js';
import { retold } from './language/stored.js';

export type RefusalCode =
  | 'invalid_request'
  | 'unauthenticated'
  | 'payment_declined'
  | 'insufficient_balance'
  | 'forbidden'
  | 'approval_needed'
  | 'pin_needed'
  | 'suspended'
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

/** A sentence that is stored or sent on before anyone knows its reader's language. */
export interface Explained {
  /** In English. Without `phrase`, it is its own key in the catalogues. */
  detail: string;
  /** Only where the sentence has values in it. */
  phrase?: Phrase;
}

/** A "no", as a value. Only after `unavailable` and `rate_limited` is it worth trying again. */
export interface Refusal extends Explained {
  code: RefusalCode;
  /** The part of the request at fault, such as `lines.0.quantity`. */
  field?: string;
  /** With `slot_full`: the next time that has room. */
  nextSlot?: string;
  /** With `sold_out`: how many of the line at fault can be had. */
  left?: number;
  /** For a file whose columns are in doubt: those to choose from, and the likeliest choice. */
  headings?: string[];
  guess?: { column: string; heading: string; otherwise?: string };
  /** With `rate_limited`. */
  retryAfterSeconds?: number;
}

export interface Refused {
  refusal: Refusal;
}

/** `why` is a sentence that the person who asked can act on. */
export function refuse(code: RefusalCode, why: string | Phrase, field?: string): Refused {
  return { refusal: { code, ...explained(why), ...(field !== undefined && { field }) } };
}

export function explained(why: string | Phrase): Explained {
  if (typeof why === 'string') return { detail: why };
  return { detail: inEnglish(why), ...(why.values && { phrase: why }) };
}

export function phraseOf({ detail, phrase }: Explained): Phrase {
  return phrase ?? { key: detail };
}

/** For an answer: `detail` in the reader's language, and no `phrase`. */
export function translated<T extends Explained>(said: T, t: Translate): Omit<T, 'phrase'> {
  const { phrase, ...rest } = said;
  return { ...rest, detail: phrase ? t(phrase) : retold(said.detail, t) };
}

/** Drops `phrase`: replay must reproduce the recorded state, and old histories have no `phrase`. */
export function keptInState(refusal: Refusal): Refusal {
  return translated(refusal, inEnglish);
}

export function isRefused(result: unknown): result is Refused {
  return typeof result === 'object' && result !== null && 'refusal' in result;
}

/** For an open order that has no workflow, until the sweep gives it one. */
export const BEING_RECOVERED = refuse(
  'unavailable',
  'This order is being recovered. Try again in a minute.',
);
