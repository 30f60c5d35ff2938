import type { ProviderDispute } from '../../domain/payments/disputes.js';
import type {
  CardLabel,
  Hold,
  ProviderPayment,
  ReaderRef,
} from '../../domain/payments/payments.js';
import type { RefundStatus } from '../../domain/payments/refunds.js';
import type { Location } from '../../domain/locations/location.js';
import type { Pairing, ReaderFailure } from '../../domain/payments/readers.js';
import type { Refused } from '../../domain/refusal.js';

/** A hold, plus the fields from our payment record that are needed to find it at the provider. */
export interface KnownHold extends Hold {
  /** The provider's id, once one of its answers has arrived. */
  reference: string | null;
  /** No call for this hold was sent before then. */
  begunAt: number;
}

/** A token from the provider's card fields or, with its `customer`, of a saved card. */
export interface CardToken {
  token: string;
  customer?: string;
}

export interface VerifiedCard extends CardToken {
  /** Square's proof that the bank has checked the buyer. */
  verification?: string;
}

export interface VaultedCard extends Required<CardToken>, CardLabel {
  expiryMonth: number;
  expiryYear: number;
}

/** Names only what to fetch again, so that duplicate or out-of-order webhooks do no harm. */
export type WebhookEvent = { id: string; type: string } & (
  | { about: 'payment'; reference: string; key: string | null; status: ProviderPayment['status'] }
  | { about: 'refund'; reference: string }
  | { about: 'dispute'; disputeId: string }
  | { about: 'other' }
);

/**
 * Every call is idempotent, and returns the payment's current state. A decline, or a void that came
 * after a capture, is a normal result. Any other failure is thrown as a `ProviderFault`.
 */
export interface PaymentProvider {
  authorize(hold: KnownHold, card: VerifiedCard): Promise<ProviderPayment>;
  /** At most what is held. The rest of the hold is freed. */
  capture(hold: KnownHold, amount: number): Promise<ProviderPayment>;
  /** Also ends a payment that waits for the guest. */
  void(hold: KnownHold): Promise<ProviderPayment>;
  /** Refunds once per key; a repeat returns the current status. Too large an amount is `failed`. */
  refund(hold: KnownHold, refund: { key: string; amount: number }): Promise<RefundStatus>;
  /** Looks a refund up without ever creating one. Null if the provider has none under the key. */
  findRefund(hold: KnownHold, key: string): Promise<RefundStatus | null>;
  find(hold: KnownHold): Promise<ProviderPayment | null>;
  /**
   * The provider's own records of payments begun in a span of time, a page at a time: all but
   * those that Hotpass made for another location, or that are in another currency.
   */
  list(
    place: Pick<Hold, 'locationId' | 'providerLocation' | 'currency'>,
    from: number,
    to: number,
  ): AsyncIterable<ProviderPayment[]>;

  /** Null if the card is refused. Makes one customer per `accountId`, and one card per token. */
  saveCard(accountId: string, card: CardToken): Promise<VaultedCard | null>;
  forgetCard(card: Required<CardToken>): Promise<void>;

  /** Null unless the provider signed exactly these bytes. */
  readWebhook(body: Buffer, signature: string): Promise<WebhookEvent | null>;
  findDispute(id: string): Promise<ProviderDispute | null>;

  readonly readers: ProviderReaders;
}

export interface ReaderHold extends KnownHold {
  reader: ReaderRef;
}

export interface PairingRequest {
  /** Ours, and the same on every try. */
  id: string;
  name: string;
  registrationCode: string | undefined;
  location: Location;
}

export type ReaderNews = 'waiting' | { payment: ProviderPayment } | { failure: ReaderFailure };

/** A provider's card readers. A payment at one ends as any other hold does. */
export interface ProviderReaders {
  pair(request: PairingRequest): Promise<Pairing | Refused>;
  /** The device on which a pairing's code has been typed, if any. */
  deviceOf(codeId: string): Promise<string | null>;
  /** Makes the request, once for each hold, and gives its id. Null if the reader is unknown. */
  request(hold: ReaderHold): Promise<string | null>;
  /** Looks at the request, and puts it on the reader if it is not there. */
  watch(hold: ReaderHold, requestId: string): Promise<ReaderNews>;
  /**
   * Takes the request off the reader, and gives the payment that is left to void, if there is one.
   * Throws while the outcome is still open.
   */
  withdraw(hold: ReaderHold, requestId: string): Promise<ProviderPayment | null>;
}

/**
 * - `outage`, `rate_limited`: the call had no effect.
 * - `unknown`: it may have had one.
 * - `stuck`: as `unknown`, and each repeat under its key will get this same failure.
 * - `misconfigured`: the provider does not accept our credentials or settings.
 */
export type FaultKind = 'outage' | 'rate_limited' | 'unknown' | 'stuck' | 'misconfigured';

/** Its message goes to logs and to Temporal, so it quotes nothing that the provider said. */
export class ProviderFault extends Error {
  override readonly name = 'ProviderFault';

  constructor(
    readonly kind: FaultKind,
    message: string,
  ) {
    super(message);
  }
}
