import { fold } from './sheet.js';

// Signs in everyday use that `Intl` does not list for these languages.
// Not translated: words in a file.
const LOCAL_SIGNS: Readonly<Record<string, string>> = {
  AED: 'dh dhs',
  CHF: 'fr sfr',
  CNY: '元 rmb',
  EGP: 'le',
  GBP: 'pound pounds',
  INR: 'rs',
  JPY: '円 yen',
  KRW: '원',
  KWD: 'kd',
  PEN: 's/',
  TRY: 'tl',
  USD: 'dollar dollars',
  BRL: 'real reais',
};
const LANGUAGES = ['en', 'en-CA', 'es', 'pt', 'fr', 'de', 'it'];
const DISPLAYS = ['symbol', 'narrowSymbol', 'name'] as const;

/** Gives a test of whether a sign, code or name, such as `R$`, `EUR` or `euros`, is the currency's. */
export function signsOf(currency: string): (sign: string) => boolean {
  const shown = LANGUAGES.flatMap((language) =>
    DISPLAYS.flatMap((currencyDisplay) => {
      const format = new Intl.NumberFormat(language, {
        style: 'currency',
        currency,
        currencyDisplay,
      });
      return format.formatToParts(2).filter((part) => part.type === 'currency');
    }),
  ).map((part) => part.value);
  const local = LOCAL_SIGNS[currency]?.split(' ') ?? [];
  const signs = new Set([currency, ...shown, ...local].map(plain));
  return (sign) => signs.has(plain(sign));
}

function plain(sign: string): string {
  return fold(sign).replace(/[.\s]/g, '');
}

const CODES = new Set(Intl.supportedValuesOf('currency'));

/** Whether text is the sign or code of any currency at all. */
export function isCurrencySign(text: string): boolean {
  return /^[A-Z]{0,2}\p{Sc}$/u.test(text) || CODES.has(text);
}
