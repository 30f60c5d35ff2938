import type { ProviderDispute } from '../../domain/payments/disputes.js';
import type { CardLabel, Hold, ProviderPayment } from '../../domain/payments/payments.js';
import type { RefundStatus } from '../../domain/payments/refunds.js';

/** A hold with what our record of it knows, which is what a provider is searched by. */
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

export interface VaultedCard extends Required<CardToken>, CardLabel {
  expiryMonth: number;
  expiryYear: number;
}

/** Says only what to look at again, so that repeats and their order do not matter. */
export type WebhookEvent = { id: string; type: string } & (
  | { about: 'payment'; reference: string; key: string | null; status: ProviderPayment['status'] }
  | { about: 'refund'; reference: string }
  | { about: 'dispute'; disputeId: string }
  | { about: 'other' }
);

/**
 * Every call is safe to repeat, and gives the payment as it then stands: a decline, or a void that
 * lost to a capture, is an answer. What is no answer is thrown as a `ProviderFault`.
 */
export interface PaymentProvider {
  authorize(hold: KnownHold, card: CardToken): Promise<ProviderPayment>;
  /** At most what is held. The rest of the hold is freed. */
  capture(hold: KnownHold, amount: number): Promise<ProviderPayment>;
  /** Also ends a payment that waits for the guest. */
  void(hold: KnownHold): Promise<ProviderPayment>;
  /** Each key refunds once, and a repeat tells how that refund stands now. Too much is `failed`. */
  refund(hold: KnownHold, refund: { key: string; amount: number }): Promise<RefundStatus>;
  /** As a repeat of `refund`, but never makes one. Null if the provider has none under the key. */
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

  /** Null if the card is refused. One `accountId` is one customer, and one token one card. */
  saveCard(accountId: string, card: CardToken): Promise<VaultedCard | null>;
  forgetCard(card: Required<CardToken>): Promise<void>;

  /** Null unless the provider signed exactly these bytes. */
  readWebhook(body: Buffer, signature: string): Promise<WebhookEvent | null>;
  findDispute(id: string): Promise<ProviderDispute | null>;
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
