import { tidy } from '../../table/sheet.js';

// What a spreadsheet would run as a formula, or turn into a number or a date. Empty text is here
// too, which tells it from no text.
const NEEDS_GUARD = /^'*(?:[=+\-@＝＋－＠]|[\d\s.,:/%-]*$|\d+e\d+$|true$|false$)/i;
const ESCAPE = /\\u\{([\da-f]{1,5}|10[\da-f]{4})\}/g;
const LIKE_AN_ESCAPE = /\\(?=u\{)/g;
// Where the list separator is a semicolon, a spreadsheet starts a new cell after each.
const BEFORE_A_FORMULA = /;(?=[\s"]*[=+\-@])/g;
const LOST_IN_A_WORKBOOK = /_(?=x[\da-f]{4}_)|[\ufffd\p{Noncharacter_Code_Point}]/giu;
const UNSEEN = /[^\S \n]|(?!\n)[\p{Cc}\p{Cf}]|(?<= ) |^\s|\s$/gu;
const BEYOND_ASCII = /[^\0-\x7f]/gu;

/** Text as a cell that is safe in a spreadsheet, and that `readText` turns back exactly. */
export function writeText(text: string): string {
  let cell = text
    .replace(LIKE_AN_ESCAPE, escape)
    .replace(BEFORE_A_FORMULA, escape)
    .replace(LOST_IN_A_WORKBOOK, escape);
  // The table reader tidies what cannot be seen, and composes accents.
  if (tidy(cell) !== cell) cell = cell.replace(UNSEEN, escape);
  if (tidy(cell) !== cell) cell = cell.replace(BEYOND_ASCII, escape);
  return NEEDS_GUARD.test(cell) ? `'${cell}` : cell;
}

export function readText(cell: string): string {
  const text = cell.startsWith("'") && NEEDS_GUARD.test(cell) ? cell.slice(1) : cell;
  return text.replace(ESCAPE, (_escape, hex: string) => String.fromCodePoint(parseInt(hex, 16)));
}

export function escape(character: string): string {
  return `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}
