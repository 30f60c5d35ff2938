import { phrase, type Phrase } from '../../domain/language/phrase.js';
import { isCurrencySign } from './currency-signs.js';
import { quote, type Problem } from './problem.js';
import { fold, isFilled, textOf, type Row } from './sheet.js';
import { columnAdvice } from '../../domain/import-advice.js';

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
  optional?: boolean;
}

export type Columns<Key extends string> = Readonly<Record<Key, Column>>;

/** The user's own choice of heading for a column. An empty one leaves an optional column unread. */
export type Mapping<Key extends string> = Readonly<Partial<Record<Key, string>>>;

/** Words the way to map a column to a heading, to follow "or ". */
export type MappingAdvice = (key: string, heading: string) => Phrase;

export const adviseMapping: MappingAdvice = (key, heading) => columnAdvice(key, quote(heading));

export interface Header<Key extends string> {
  row: Row;
  /** Only a column with parts has more than one. */
  positions: Map<Key, number[]>;
  /** How many of the required columns the row names. */
  matches: number;
  /** Required columns that it does not name. */
  missing: Problem[];
  ambiguous: Problem[];
}

export const HEADER_WITHIN_ROWS = 50;
const HEADING_CHARACTERS = 200;
const BRACKETED = /\([^()]*\)|\[[^[\]]*\]/g;
// Not translated: words in a file's headings.
const LINKING_WORDS = new Set('of the de del da do du la el di dell della der des l d'.split(' '));

/** Recognises the headings of a set of columns. */
export class HeaderFinder<Key extends string> {
  private readonly wanted: WantedColumn<Key>[] = [];

  constructor(
    columns: Columns<Key>,
    mapping?: Mapping<Key>,
    private readonly advise?: MappingAdvice,
  ) {
    for (const key in columns) this.wanted.push(want(key, columns[key], mapping?.[key]));
  }

  isHeading(text: string): boolean {
    return this.wanted.some((column) => column.isPart(text) || column.find([text]).length > 0);
  }

  /** The first row that names the most required columns, so that titles are passed over. */
  bestHeader(rows: Row[]): Header<Key> | undefined {
    const candidates = rows.slice(0, HEADER_WITHIN_ROWS).map((row) => this.asHeader(row));
    return candidates.sort(
      (a, b) => b.matches - a.matches || b.positions.size - a.positions.size,
    )[0];
  }

  private asHeader(row: Row): Header<Key> {
    const header: Header<Key> = {
      row,
      positions: new Map(),
      matches: 0,
      missing: [],
      ambiguous: [],
    };
    const headings = row.cells.map(textOf);
    const chosen = this.wanted.flatMap((column) => (column.mapped ? column.find(headings) : []));
    const unchosen = headings.map((heading, position) =>
      chosen.includes(position) ? '' : heading,
    );

    for (const column of this.wanted) {
      const open = column.mapped ? headings : unchosen;
      const parts = positionsOf(open, column.isPart);
      const found = column.find(open.map((heading, at) => (parts.includes(at) ? '' : heading)));
      if (found.length + parts.length === 0) {
        if (column.required) header.missing.push(missing(column, headings, this.advise));
        continue;
      }
      if (column.required) header.matches += 1;
      if (found.length > 1) header.ambiguous.push(ambiguous(column, headings, found, this.advise));
      header.positions.set(column.key, [...found, ...parts]);
    }
    return header;
  }
}

interface WantedColumn<Key extends string = string> {
  key: Key;
  label: Column['label'];
  example: string;
  required: boolean;
  mapped: boolean;
  isPart: (heading: string) => boolean;
  /** The positions of the headings that fit best. */
  find(headings: string[]): number[];
}

function want<Key extends string>(key: Key, column: Column, chosen?: string): WantedColumn<Key> {
  const mapped = chosen !== undefined;
  // A chosen heading keeps its note, which is all that tells "Price (small)" from "Price (large)".
  const keyOf = mapped ? spellingOf : meaningOf;
  const ranks = (
    mapped ? [[chosen].filter(isFilled)] : [column.headings, ...(column.vagueHeadings ?? [])]
  ).map((headings) => new Set(headings.map(keyOf)));
  const lastResort = mapped ? undefined : column.lastResort;
  return {
    key,
    label: column.label,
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

function positionsOf(texts: string[], fits: (text: string) => boolean): number[] {
  return texts.flatMap((text, position) => (fits(text) ? [position] : []));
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

function missing(column: WantedColumn, headings: string[], advise?: MappingAdvice): Problem {
  const present = quote(headings.filter(isFilled).join(', '));
  return {
    reason: phrase(
      advise
        ? 'no heading in {headings} names the {column}; head that column {example}, or {advice}'
        : 'no heading in {headings} names the {column}; head that column {example}',
      {
        headings: present,
        column: column.label,
        example: quote(column.example),
        advice: advise?.(column.key, 'HEADING'),
      },
    ),
  };
}

function ambiguous(
  column: WantedColumn,
  headings: string[],
  found: number[],
  advise?: MappingAdvice,
): Problem {
  const [first = '', second = ''] = found.map((position) => headings[position]);
  const advice = first === second ? undefined : advise?.(column.key, second);
  return {
    reason: phrase(
      advice
        ? 'both {first} and {second} could be the {column}; rename or remove the one that is not, or {advice}'
        : 'both {first} and {second} could be the {column}; rename or remove the one that is not',
      { first: quote(first), second: quote(second), column: column.label, advice },
    ),
  };
}
