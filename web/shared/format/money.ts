import { decimalsOf, formatMoney } from '../../../domain/currency.js';

/** In the location's currency, written as the reader writes amounts. */
export function money(amount: number, currency: string): string {
  return formatMoney(amount, currency, navigator.language);
}

/** Such as `12.50`, for a provider. */
export function decimal(amount: number, currency: string): string {
  const decimals = decimalsOf(currency);
  return (amount / 10 ** decimals).toFixed(decimals);
}
