import { phrase, type Phrase } from '../../domain/language/phrase.js';
import { refuse, type Refusal, type Refused } from '../../domain/refusal.js';
import { isFilled, textOf, type Row } from './sheet.js';

/** Why a cell or row cannot be used. An import may list it and go on, or refuse the file. */
export interface Problem {
  /** The cause and the fix, to follow "Row 7: ". A string is in the reader's language already. */
  reason: Phrase | string;
  guess?: Refusal['guess'];
}

/** A cell that reads two ways, which an option can settle. Its neighbours will be no clearer. */
export class Doubt implements Problem {
  constructor(readonly reason: string) {}
}

/** A cell that shows that others of its column may have been misread. */
export class Contradiction implements Problem {
  constructor(readonly reason: string) {}
}

export function isProblem(result: unknown): result is Problem {
  return typeof result === 'object' && result !== null && 'reason' in result;
}

export function refuseRow(row: number, { reason, guess }: Problem, sheet?: string): Refused {
  const { refusal } = refuse(
    'invalid_request',
    phrase('Row {row}: {reason}.', { row: rowOf(row, sheet), reason }),
  );
  return { refusal: { ...refusal, ...(guess && { guess }) } };
}

const MAX_HEADING_CHARACTERS = 200;

/** For a refusal about columns, so that a screen can offer the file's headings to choose from. */
export function withHeadings({ refusal }: Refused, header: Row | undefined): Refused {
  const headings = (header?.cells ?? [])
    .filter(isFilled)
    .map((cell) => textOf(cell).slice(0, MAX_HEADING_CHARACTERS));
  return { refusal: { ...refusal, headings } };
}

/** Worded to follow "row ". */
export function rowOf(row: number, sheet?: string): Phrase | number {
  return sheet === undefined ? row : phrase('{row} of sheet {sheet}', { row, sheet: quote(sheet) });
}

// Not translated: for the command line.
export function placeOf(row: number, sheet?: string): string {
  return sheet === undefined ? String(row) : `${row} of sheet ${quote(sheet)}`;
}

const QUOTED_CHARACTERS = 60;

/** Keeps a message on one short line, whatever the file holds. */
export function quote(value: string): string {
  const start = value.slice(0, QUOTED_CHARACTERS).replace(/[\s\p{Cc}]+/gu, ' ');
  return value.length > QUOTED_CHARACTERS ? `"${start}…"` : `"${start}"`;
}
