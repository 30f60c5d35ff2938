import { formatMoney } from '../currency.js';
import type { PaymentProviderName } from '../locations/location.js';
import { refuse, type Refused } from '../refusal.js';
import { phrase } from '../language/phrase.js';

// Not translated: currency codes.
/** From https://docs.stripe.com/currencies, for an account that is paid out in the same currency. */
const STRIPE = {
  ...each('ARS AUD BRL CAD CHF COP EUR IDR ILS INR JPY KRW NZD PHP RUB SGD USD ZAR', 50),
  ...each('AED MYR PLN RON', 200),
  ...each('NOK SEK', 300),
  ...each('MXN THB', 1000),
  CZK: 1500,
  DKK: 250,
  GBP: 30,
  HKD: 400,
  HUF: 17_500,
};

/** In our minor units. Square's minimum is one minor unit in every country. */
const MINIMUMS: Record<PaymentProviderName, Record<string, number>> = {
  sandbox: {},
  stripe: STRIPE,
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
  const detail = phrase(
    'A card payment must be at least {amount}. Add something, or pay another way.',
    { amount: formatMoney(least, currency) },
  );
  return refuse('below_card_minimum', detail, 'payments');
}

function each(currencies: string, amount: number): Record<string, number> {
  return Object.fromEntries(currencies.split(' ').map((currency) => [currency, amount]));
}
