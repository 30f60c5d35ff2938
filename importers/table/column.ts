import type { Phrase } from '../../domain/language/phrase.js';
import { isCurrencySign } from './currency-signs.js';
import { fold, isFilled } from './sheet.js';

/** How to recognise a column. The ways are tried in the order in which they stand here. */
export interface Column {
  /** What a message calls it, such as "dish name". */
  label: Phrase | string;
  /** The headings that mean it. Case, accents, punctuation and bracketed notes are ignored. */
  headings: readonly string[];
  /** Ever vaguer groups, such as "Item" and then "Name"; each counts only if none before it fits. */
  vagueHeadings?: readonly (readonly string[])[];
  /** Tried on headings in lower case and without accents, when none of those above fits. */
  lastResort?: RegExp;
  /** Recognises headings that may stand side by side, such as a price for each size. */
  isPart?: (heading: string) => boolean;
  /** Finds it among a heading's other words, as `wordsOf` gives them: "menu name", "line item date". */
  words?: RegExp;
  /** Words that rule a heading out, whatever its other words or its cells. */
  unless?: RegExp;
  /** Whether these filled cells could be its. */
  holds?: (cells: string[]) => boolean;
  /** Whether they are so much like its that no heading is needed. */
  isProvedBy?: (cells: string[]) => boolean;
  /** It is not guessed at where this other column was named outright. */
  yieldsTo?: string;
  optional?: boolean;
  /** The import does without it rather than ask which of two it is. */
  isMinor?: boolean;
  /** For an optional column that would be costly to overlook: such cells make the import ask. */
  isSuspectedIn?: (cells: string[]) => boolean;
}

export type Columns<Key extends string> = Readonly<Record<Key, Column>>;

/** The user's own choice of heading for a column. An empty one leaves an optional column unread. */
export type Mapping<Key extends string> = Readonly<Partial<Record<Key, string>>>;

/** A column, with the user's choice for it if they made one. */
export interface WantedColumn<Key extends string = string> extends Column {
  key: Key;
  example: string;
  required: boolean;
  mapped: boolean;
  isPart: (heading: string) => boolean;
  /** The positions of the headings that fit best. */
  find(headings: string[]): number[];
}

const HEADING_CHARACTERS = 200;
const BRACKETED = /\([^()]*\)|\[[^[\]]*\]/g;
// Not translated: words in a file's headings.
const LINKING_WORDS = new Set('of the de del da do du la el di dell della der des l d'.split(' '));

export function want<Key extends string>(
  key: Key,
  column: Column,
  chosen?: string,
): WantedColumn<Key> {
  const mapped = chosen !== undefined;
  // A chosen heading keeps its note, which is all that tells "Price (small)" from "Price (large)".
  const keyOf = mapped ? spellingOf : meaningOf;
  const ranks = (
    mapped ? [[chosen].filter(isFilled)] : [column.headings, ...(column.vagueHeadings ?? [])]
  ).map((headings) => new Set(headings.map(keyOf)));
  const lastResort = mapped ? undefined : column.lastResort;
  return {
    ...column,
    key,
    example: (mapped && isFilled(chosen) ? chosen : column.headings[0]) ?? key,
    required: Boolean(chosen) || !column.optional,
    mapped,
    isPart: (heading) => !mapped && (column.isPart?.(startOf(heading)) ?? false),
    find(headings) {
      const keys = headings.map((heading) => keyOf(startOf(heading)));
      const best = ranks.find((rank) => keys.some((key) => rank.has(key)));
      if (best) return positionsOf(keys, (key) => best.has(key));
      return lastResort
        ? positionsOf(headings, (text) => lastResort.test(fold(startOf(text))))
        : [];
    },
  };
}

export function positionsOf(texts: string[], fits: (text: string) => boolean): number[] {
  return texts.flatMap((text, position) => (fits(text) ? [position] : []));
}

/** In lower case and without accents, with one space between words, however they were joined. */
export function wordsOf(heading: string): string {
  const spaced = startOf(heading)
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/#/g, ' no ');
  return fold(spaced)
    .replace(/[^\p{L}\p{N}%/]+/gu, ' ')
    .trim();
}

export function isNamedBy({ words, unless }: Column, heading: string): boolean {
  return words !== undefined && words.test(wordsOf(heading)) && !unless?.test(wordsOf(heading));
}

function startOf(heading: string): string {
  return heading.slice(0, HEADING_CHARACTERS);
}

function spellingOf(heading: string): string {
  return fold(heading).replace(/[^\p{L}\p{N}#\p{Sc}]/gu, '');
}

function meaningOf(heading: string): string {
  return heading
    .replace(BRACKETED, ' ')
    .replace(/#|\bn\.?[º°]/gi, ' no ')
    .split(/[^\p{L}\p{M}\p{N}\p{Sc}]+/u)
    .filter((word) => !isCurrencySign(word))
    .map(fold)
    .filter((word) => !LINKING_WORDS.has(word))
    .join('');
}

/** From choices such as `total=Amount`. */
export function mappingFrom(choices: string[] = []): Mapping<string> {
  return Object.fromEntries(
    choices.map((choice) => {
      const [key = '', ...heading] = choice.split('=');
      return [key, heading.join('=').replace(/^"(.*)"$/, '$1')];
    }),
  );
}
