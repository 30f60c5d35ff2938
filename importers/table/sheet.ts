export interface Sheet {
  /** Only a workbook names its sheets. */
  name?: string;
  /** Blank rows are left out; the gaps in `Row.number` show where they were. */
  rows: Row[];
}

export interface Row {
  /** As a spreadsheet shows it: from 1, with a cell of several lines counting once. */
  number: number;
  cells: Cell[];
}

export type Cell = string | TypedCell;

/** A workbook stores numbers and dates free of any locale, so they need no guessing. */
export interface TypedCell {
  type: 'number' | 'date';
  /** Digits with a decimal point, or an ISO 8601 date and time. */
  text: string;
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

export function isFilled(cell: Cell): boolean {
  return cell !== '';
}

const BEYOND_PLAIN_ASCII = /[^ -~]| {2}/;
// The zero-width joiners stay: Persian, Indic scripts and emoji are spelled with them.
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]|(?!\s)\p{Cc}/gu;

/** Removes the differences that a person cannot see in a cell. Line breaks stay. */
export function tidy(text: string): string {
  if (!BEYOND_PLAIN_ASCII.test(text)) return text.trim();
  return text
    .replace(INVISIBLE, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\S\n]+/g, ' ')
    .normalize('NFC')
    .trim();
}

/** Lower case without accents, for comparing words. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}
