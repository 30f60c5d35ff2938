import { formatMoney } from '../../domain/currency.js';

/** In the location's currency, written as the reader writes amounts. */
export function money(amount: number, currency: string): string {
  return formatMoney(amount, currency, navigator.language);
}
