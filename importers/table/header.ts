import { columnAdvice } from '../../domain/import-advice.js';
import { phrase, type Phrase } from '../../domain/language/phrase.js';
import { isBlank, isNumber } from './cell-kinds.js';
import {
  isNamedBy,
  positionsOf,
  want,
  wordsOf,
  type Columns,
  type Mapping,
  type WantedColumn,
} from './column.js';
import { quote, type Problem } from './problem.js';
import { isFilled, textOf, type Row } from './sheet.js';

export type { Column, Columns, Mapping } from './column.js';

/** Words the way to map a column to a heading, to follow "or ". */
export type MappingAdvice = (key: string, heading: string) => Phrase;

export const adviseMapping: MappingAdvice = (key, heading) => columnAdvice(key, quote(heading));

export interface Header<Key extends string> {
  row: Row;
  /** Only a column with parts has more than one. */
  positions: Map<Key, number[]>;
  /** How many of the required columns the row names. */
  matches: number;
  /** The columns that were found by some words of their heading, or by their cells. */
  guessed: WantedColumn<Key>[];
  /** Required columns that it does not name. */
  missing: Problem[];
  ambiguous: Problem[];
}

export const HEADER_WITHIN_ROWS = 50;
const ROWS_SAMPLED = 200;

/** Recognises the headings of a set of columns. It guesses only where `advise` gives users a way to overrule it. */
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
    const [best] = rows
      .slice(0, HEADER_WITHIN_ROWS)
      .map((row) => {
        const found = this.byHeading(row);
        const required = this.wanted.filter(({ required }) => required);
        const isHinted = (column: WantedColumn): boolean =>
          this.advise !== undefined &&
          couldBeHeadings(row) &&
          row.cells.some((cell) => isNamedBy(column, textOf(cell)));
        const score = required.reduce(
          (sum, column) => sum + (found.has(column.key) ? 2 : Number(isHinted(column))),
          0,
        );
        return { row, found, score };
      })
      .sort(
        (a, b) =>
          b.score - a.score ||
          b.found.size - a.found.size ||
          Number(couldBeHeadings(b.row)) - Number(couldBeHeadings(a.row)),
      );
    if (!best) return undefined;
    const first = rows.indexOf(best.row) + 1;
    return this.settle(best.row, best.found, rows.slice(first, first + ROWS_SAMPLED));
  }

  private byHeading(row: Row): Map<Key, { whole: number[]; parts: number[] }> {
    const headings = row.cells.map(textOf);
    const chosen = this.wanted.flatMap((column) => (column.mapped ? column.find(headings) : []));
    const unchosen = headings.map((heading, at) => (chosen.includes(at) ? '' : heading));
    return new Map(
      this.wanted.flatMap((column) => {
        const open = column.mapped ? headings : unchosen;
        const parts = positionsOf(open, column.isPart);
        const whole = column.find(open.map((heading, at) => (parts.includes(at) ? '' : heading)));
        if (column.isMinor && whole.length > 1) return [];
        return whole.length + parts.length === 0 ? [] : [[column.key, { whole, parts }] as const];
      }),
    );
  }

  /** Looks among the other columns for what no heading named outright. */
  private settle(
    row: Row,
    found: Map<Key, { whole: number[]; parts: number[] }>,
    body: Row[],
  ): Header<Key> {
    const headings = row.cells.map(textOf);
    const header: Header<Key> = {
      row,
      positions: new Map(),
      matches: 0,
      guessed: [],
      missing: [],
      ambiguous: [],
    };
    for (const [key, { whole, parts }] of found) header.positions.set(key, [...whole, ...parts]);
    const mayGuess = this.advise !== undefined && couldBeHeadings(row);
    const samples = headings.map((heading, at) => ({
      at,
      heading,
      cells: mayGuess
        ? body
            .map(({ cells }) => textOf(cells[at]))
            .filter((cell) => !isBlank(cell) && cell !== heading)
        : [],
    }));
    const candidatesFor = ({ unless, holds }: WantedColumn): typeof samples => {
      const taken = [...header.positions.values()].flat();
      return samples.filter(
        ({ at, heading, cells }) =>
          !taken.includes(at) &&
          cells.length > 0 &&
          !unless?.test(wordsOf(heading)) &&
          (holds?.(cells) ?? true),
      );
    };
    const unfound = (): WantedColumn<Key>[] =>
      this.wanted.filter(
        ({ key, mapped, yieldsTo }) =>
          !mapped &&
          !header.positions.has(key) &&
          ![...found.keys()].some((other) => other === yieldsTo),
      );
    const takeIfAlone = (column: WantedColumn<Key>, [only, another]: typeof samples): void => {
      if (!only || another) return;
      header.positions.set(column.key, [only.at]);
      header.guessed.push(column);
    };
    const namedFor = (column: WantedColumn): typeof samples =>
      candidatesFor(column).filter(({ heading }) => isNamedBy(column, heading));

    for (const column of unfound()) takeIfAlone(column, namedFor(column));
    for (const column of unfound())
      takeIfAlone(
        column,
        candidatesFor(column).filter(({ cells }) => column.isProvedBy?.(cells)),
      );

    for (const column of this.wanted) {
      const [first = '', second] = (found.get(column.key)?.whole ?? []).map((at) => headings[at]);
      if (second !== undefined)
        header.ambiguous.push(ambiguous(column, first, second, this.advise));
      if (header.positions.has(column.key)) header.matches += Number(column.required);
      else {
        const likely =
          column.mapped || !column.holds ? [] : [...namedFor(column), ...candidatesFor(column)];
        const guess = likely.find(
          ({ heading, cells }) =>
            isFilled(heading) && (column.required || column.isSuspectedIn?.(cells)),
        );
        if (column.required || guess)
          header.missing.push(missing(column, headings, guess?.heading, this.advise));
      }
    }
    return header;
  }
}

/** A title has one cell, and a row of data has a number. */
function couldBeHeadings({ cells }: Row): boolean {
  const filled = cells.filter(isFilled).map(textOf);
  return filled.length > 1 && !filled.some(isNumber);
}

function missing(
  column: WantedColumn,
  headings: string[],
  guess?: string,
  advise?: MappingAdvice,
): Problem {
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
        advice: advise?.(column.key, guess ?? 'HEADING'),
      },
    ),
    ...(guess !== undefined && { guess: { column: column.key, heading: guess } }),
  };
}

function ambiguous(
  column: WantedColumn,
  first: string,
  second: string,
  advise?: MappingAdvice,
): Problem {
  const advice = first === second ? undefined : advise?.(column.key, second);
  return {
    reason: phrase(
      advice
        ? 'both {first} and {second} could be the {column}; rename or remove the one that is not, or {advice}'
        : 'both {first} and {second} could be the {column}; rename or remove the one that is not',
      { first: quote(first), second: quote(second), column: column.label, advice },
    ),
    ...(advice && { guess: { column: column.key, heading: first, otherwise: second } }),
  };
}
