export const DISPUTE_STATUSES = ['needs_response', 'under_review', 'won', 'lost'] as const;

/** A chargeback as its provider has it now. */
export interface ProviderDispute {
  id: string;
  /** The provider's id of the payment. */
  reference: string;
  status: (typeof DISPUTE_STATUSES)[number];
  amount: number;
  /** In the provider's words, such as `product_not_received`. */
  reason: string;
  respondBy: number | null;
}
