import type { PaymentProviderName } from '../../domain/location.js';
import type { Hold, ProviderPayment } from '../../domain/payments.js';

/**
 * Every call is safe to repeat, and gives the payment as it then stands: a decline, or a void that
 * lost to a capture, is an answer. A call that throws may still have taken effect.
 */
export interface PaymentProvider {
  authorize(hold: Hold, token: string): Promise<ProviderPayment>;
  /** At most what is held. The rest of the hold is freed. */
  capture(hold: Hold, amount: number): Promise<ProviderPayment>;
  void(hold: Hold): Promise<ProviderPayment>;
  /** Each key refunds once. More than is left is refused, and then `isRefunded` is false. */
  refund(
    hold: Hold,
    refund: { key: string; amount: number },
  ): Promise<ProviderPayment & { isRefunded: boolean }>;
  find(hold: Hold): Promise<ProviderPayment | null>;
  /** The provider's own records of payments begun in a span of time, a page at a time. */
  list(locationId: string, from: number, to: number): AsyncIterable<ProviderPayment[]>;
}

export type PaymentProviders = Record<PaymentProviderName, PaymentProvider>;
