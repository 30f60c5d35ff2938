import { decimalsOf } from '../../../domain/currency.js';
import { ProviderFault } from '../provider.js';

/** Where Stripe departs from ISO 4217: https://docs.stripe.com/currencies#special-cases */
const STRIPE_DECIMALS: Partial<Record<string, number>> = { ISK: 2, UGX: 2, MGA: 0 };

export function toStripe(amount: number, currency: string): number {
  const { ours, theirs } = unitsOf(currency);
  const converted = (amount * theirs) / ours;
  // Rounding would make Stripe's amount differ from ours.
  if (!Number.isInteger(converted))
    throw new ProviderFault('misconfigured', `Stripe takes only whole amounts of ${currency}.`);
  if (theirs === 1000 && converted % 10 !== 0)
    throw new ProviderFault('misconfigured', `Stripe takes only two decimals of ${currency}.`);
  return converted;
}

export function fromStripe(amount: number, currency: string): number {
  const { ours, theirs } = unitsOf(currency);
  return Math.round((amount * ours) / theirs);
}

function unitsOf(currency: string): { ours: number; theirs: number } {
  const code = currency.toUpperCase();
  const decimals = decimalsOf(code);
  return { ours: 10 ** decimals, theirs: 10 ** (STRIPE_DECIMALS[code] ?? decimals) };
}
