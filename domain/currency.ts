// Not translated, in this whole file: it holds only currency codes.
import { RecentMap } from './recent-map.js';

// ISO 4217 decides the minor unit. `Intl` reports how prices are usually shown instead, which
// differs for some currencies (HUF, COP, IDR) and changes between versions of Node.
const NO_DECIMALS = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' ');
const THREE_DECIMALS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ');

export function isCurrency(code: string): boolean {
  return Intl.supportedValuesOf('currency').includes(code);
}

export function decimalsOf(currency: string): number {
  if (NO_DECIMALS.includes(currency)) return 0;
  return THREE_DECIMALS.includes(currency) ? 3 : 2;
}

/** Making a format takes far longer than using it. */
const formats = new RecentMap<Intl.NumberFormat>(100);

export function formatMoney(amount: number, currency: string, locale = 'en'): string {
  const decimals = decimalsOf(currency);
  const key = `${locale} ${currency}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  formats.set(key, format);
  return format.format(amount / 10 ** decimals);
}
