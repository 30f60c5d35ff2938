import { formatMoney } from './currency.js';
import type { PaymentProviderName } from './location.js';
import { refuse, type Refused } from './refusal.js';

/** In our minor units. Stripe's depend on the account's own currency, which is taken to be this one. */
const MINIMUMS: Record<PaymentProviderName, Record<string, number>> = {
  sandbox: {},
  stripe: { USD: 50, AUD: 50, CAD: 50, CHF: 50, EUR: 50, GBP: 30, JPY: 50, NZD: 50, SGD: 50 },
  square: {},
};

export function minimumCharge(provider: PaymentProviderName, currency: string): number {
  return MINIMUMS[provider][currency] ?? 1;
}

export function refuseIfBelowMinimum(
  amount: number,
  provider: PaymentProviderName,
  currency: string,
): Refused | null {
  const least = minimumCharge(provider, currency);
  if (amount >= least) return null;
  const detail = `A card payment must be at least ${formatMoney(least, currency)}. Add something, or pay another way.`;
  return refuse('below_minimum', detail, 'payments');
}
