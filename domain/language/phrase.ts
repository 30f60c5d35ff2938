import { IntlMessageFormat } from 'intl-messageformat';

/**
 * Words for a person, not yet put into their language. It is plain JSON, so it can pass through a
 * workflow. See docs/translating.md.
 */
export interface Phrase {
  /** The English text, as an ICU message. It is also the key in every catalogue. */
  key: string;
  values?: Values;
}

export type Values = Record<string, Value>;

/** A list is joined with commas. A string is never translated, so users' text stays as it is. */
export type Value = string | number | boolean | null | undefined | Phrase | (string | Phrase)[];

/** One language's ICU messages, by key. */
export type Catalogue = Readonly<Record<string, string>>;

export interface Translate {
  (key: string, values?: Values): string;
  (phrase: Phrase): string;
  language: string;
  catalogue: Catalogue;
  /** For values that are not text, such as a link around a few words. */
  toParts(key: string, values: Record<string, unknown>): unknown[];
}

export function phrase(key: string, values?: Values): Phrase {
  return values ? { key, values } : { key };
}

/** Tells two meanings of one English text apart, as in `board|Ready`. It is never shown. */
const CONTEXT = /^[a-z]+\|/;

export function englishOf(key: string): string {
  return key.replace(CONTEXT, '');
}

/** What the catalogue lacks is said in English. `numberLocale` decides how a count is written. */
export function translator(
  language: string,
  catalogue: Catalogue,
  numberLocale = language,
): Translate {
  const messageOf = (key: string): string =>
    (Object.hasOwn(catalogue, key) ? catalogue[key] : undefined) ?? englishOf(key);
  const formatters = {
    getNumberFormat: (_: unknown, options?: object) => new Intl.NumberFormat(numberLocale, options),
    getDateTimeFormat: (_: unknown, options?: object) => new Intl.DateTimeFormat(language, options),
    getPluralRules: (_: unknown, options?: object) => new Intl.PluralRules(language, options),
  };

  function toParts(key: string, values: Record<string, unknown>): unknown[] {
    const format = new IntlMessageFormat(messageOf(key), language, undefined, { formatters });
    const worded = Object.entries(values).map(([name, value]) => [name, wordValue(value)] as const);
    return format.formatToParts(Object.fromEntries(worded)).map(({ value }) => value);
  }

  function wordValue(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(wordValue).join(', ');
    return isPhrase(value) ? translate(value) : value;
  }

  function translate(said: string | Phrase, given?: Values): string {
    const { key, values } = typeof said === 'string' ? phrase(said, given) : said;
    return values ? toParts(key, values).join('') : messageOf(key);
  }

  return Object.assign(translate, { language, catalogue, toParts });
}

/** For a refusal's `detail`, and for whatever has no reader's language yet, such as a ticket. */
export const inEnglish = translator('en', {});

/** A React element has a `key` too, and `props`. */
function isPhrase(value: unknown): value is Phrase {
  return typeof value === 'object' && value !== null && 'key' in value && !('props' in value);
}
