import { phrase } from '../language/phrase.js';
import type { PaymentProviderName } from '../locations/location.js';
import { refuse, type Refused } from '../refusal.js';
import { MINUTE } from '../time.js';
import { DECLINED, type PaymentState, type ReaderRef } from './payments.js';

export const MAX_READERS = 50;
/** For the turn at the reader and the card together. */
export const WAIT_FOR_CARD_MS = 3 * MINUTE;

/** A card reader that is paired with a location's account at its provider. */
export interface Reader extends ReaderSettings, Pairing {
  id: string;
  locationId: string;
  provider: PaymentProviderName;
  /** As a hold's. */
  account?: string;
  /** A new request would replace one that waits for a card, so payments take turns. */
  turn: Turn | null;
}

interface Turn {
  /** The hold's. */
  key: string;
  orderId: string;
  amount: number;
  until: number;
  /** Its payment has failed, and the reader is kept for another try at the same order. */
  isKept?: boolean;
}

export interface ReaderSettings {
  name: string;
  /** The paired tablet that it stands at. With null, any till may use it. */
  screen: string | null;
  asksForTip: boolean;
}

export interface Pairing {
  /** The provider's id for it. Null until `code` has been typed on the reader. */
  device: string | null;
  code?: { id: string; text: string; until: number };
}

export const READER_FAILURES = {
  declined: DECLINED,
  cancelled: refuse(
    'payment_declined',
    'The payment was cancelled at the reader. Nothing was charged.',
    'payments',
  ),
  timed_out: refuse(
    'payment_declined',
    'No card was presented in time. Nothing was charged.',
    'payments',
  ),
  unreachable: refuse(
    'conflict',
    'The card reader cannot be reached. Check its power and its network. Nothing was charged.',
    'reader',
  ),
  refused: refuse(
    'conflict',
    'The payment provider did not take the request. Nothing was charged; pay another way.',
    'reader',
  ),
};
export type ReaderFailure = keyof typeof READER_FAILURES;

/** `tip` is what the guest added on the reader. */
export type ReaderOutcome = { state: PaymentState; tip: number } | { failure: ReaderFailure };

export const WITHDRAWN = refuse(
  'cancelled',
  'The card payment was cancelled. Nothing was charged.',
);

export function turnAt({ turn }: Reader, now: number): Reader['turn'] {
  return turn && !turn.isKept && turn.until > now ? turn : null;
}

/** A reader that shows a request to one guest must not be reachable from another guest's kiosk. */
export function isForCaller(reader: Reader, role: string, screen: string | undefined): boolean {
  return role !== 'kiosk' || reader.screen === screen || reader.provider === 'sandbox';
}

export function refOf(
  { id, name, device, asksForTip }: Reader,
  hasTip: boolean,
): ReaderRef | Refused {
  return device === null
    ? refuse('conflict', phrase('{name} is not paired yet.', { name }), 'reader')
    : { id, device, asksForTip: asksForTip && !hasTip };
}

export function noSuchReader(id: string, code: 'invalid_request' | 'not_found'): Refused {
  return refuse(code, phrase('There is no card reader "{id}".', { id }), 'reader');
}
