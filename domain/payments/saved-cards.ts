import type { PaymentProviderName } from '../locations/location.js';
import type { CardLabel } from './payments.js';

export const MAX_SAVED_CARDS = 10;
const PREFIX = 'saved_';

/** A card that its provider keeps for an account. Hotpass has only the provider's names for it. */
export interface SavedCard extends CardLabel {
  id: string;
  accountId: string;
  provider: PaymentProviderName;
  /** As a hold's. `accountId` is the guest's. */
  account?: string;
  token: string;
  customer: string;
  expiryMonth: number;
  expiryYear: number;
  savedAt: number;
}

/** What a checkout sends in place of a provider's token. It pays only for its own account's orders. */
export function checkoutTokenOf({ id }: SavedCard): string {
  return PREFIX + id;
}

export function savedCardIdIn(token: string): string | null {
  return token.startsWith(PREFIX) ? token.slice(PREFIX.length) : null;
}
