import type { Hold, PaymentState } from '../../domain/payments/payments.js';
import type { RefundStatus } from '../../domain/payments/refunds.js';

/** How one kind of tender moves its money. Each call is safe to repeat. */
export interface TenderMoves {
  /**
   * With `isLate` (the checkout has expired) it places no new hold, but still returns one that an
   * earlier attempt placed.
   */
  hold: (hold: Hold, token: string, isLate: boolean) => Promise<PaymentState>;
  capture: (hold: Hold, amount: number) => Promise<PaymentState>;
  /** Lets the hold go, or gives the money back if it has been captured. */
  release: (hold: Hold) => Promise<PaymentState>;
  refund: (hold: Hold, refund: { key: string; amount: number }) => Promise<RefundStatus>;
}
