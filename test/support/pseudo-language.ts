import { Info } from 'luxon';

/** Addresses and ids. */
const NO_WORDS = /\S*(:\/\/|@|[0-9a-f]{8})\S*/g;

/** What `Intl` words by itself, and names that are the same in every language. */
const NEEDS_NO_CATALOGUE = new Set([
  ...['long', 'short'].flatMap((length) => [
    ...Info.months(length, { locale: 'en' }),
    ...Info.weekdays(length, { locale: 'en' }),
  ]),
  ...['AM', 'PM', 'UTC', 'USD'],
  ...['Hotpass', 'Stripe', 'Square', 'DoorDash', 'Drive'],
]);

/** The words of a text in the pseudo-language that no catalogue gave. */
export function plainWordsIn(text: string): string[] {
  const words = text.replace(NO_WORDS, ' ').match(/[A-Za-z]{2,}/g) ?? [];
  return [...new Set(words)].filter((word) => !NEEDS_NO_CATALOGUE.has(word));
}
