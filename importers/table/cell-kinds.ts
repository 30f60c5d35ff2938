import { isCurrencySign } from './currency-signs.js';
import { readingsOf, withoutTime } from './written-date.js';
import { possibleMarks } from './numeral.js';

// What a cell looks like, for telling columns apart. Its reader is stricter.

const NUMBER = /^(\D{0,4}?)([.,]?\d(?:[\d.,' ]{0,20}\d)?)(\D{0,4})$/;
const NO_VALUE = /^(?:[-–—?]*|n\/?a|none|tb[cd])$/i;

/** Real columns have the odd remark or mistake among their values. */
export function mostly(fits: (cell: string) => boolean): (cells: string[]) => boolean {
  return (cells) => cells.length > 0 && cells.filter(fits).length >= 0.75 * cells.length;
}

/** Empty, or what people write in place of leaving it so. */
export function isBlank(cell: string): boolean {
  return NO_VALUE.test(cell);
}

export function isNumber(cell: string): boolean {
  const signs = signsAround(cell);
  return signs?.every(isCurrencySign) ?? false;
}

/** A number with a currency sign, or with two decimals. */
export function isMoney(cell: string): boolean {
  return isNumber(cell) && (signsAround(cell)?.length !== 0 || /[.,]\d\d$/.test(cell));
}

export function isDate(cell: string): boolean {
  const { dmy, mdy } = readingsOf(withoutTime(cell));
  return (dmy ?? mdy) !== undefined;
}

export function isWording(cell: string): boolean {
  return (
    /\p{L}{2}|\p{Lo}/u.test(cell) && !isNumber(cell) && !isDate(cell) && !/^https?:|@/.test(cell)
  );
}

/** Undefined if what they surround is no number. */
function signsAround(cell: string): string[] | undefined {
  const [, before = '', digits = '', after = ''] = NUMBER.exec(cell) ?? [];
  if (possibleMarks(digits).length === 0) return undefined;
  return [before, after].map((sign) => sign.replace(/[-\s]/g, '')).filter(Boolean);
}
