import { LIMITS } from '../domain/limits.js';
import { quote, type Problem } from './table/problem.js';

const SPREADSHEET_ERROR = /^#(?:N\/A|(?:REF|VALUE|NUM|NULL|DIV\/0)!|NAME\?)$/;
// Three zeros are left out: "1.000" may be a thousand.
const WHOLE_QUANTITY = /^(?:[x×] ?)?\+?(\d+)(?:[.,](?:0{1,2}|0{4,}))?(?: ?[x×])?$/i;

export function readDishName(text: string): string | Problem {
  const name = text.replace(/\s+/g, ' ');
  if (name === '') return { reason: 'the dish name is missing; fill it in or remove the row' };
  if (SPREADSHEET_ERROR.test(name)) {
    return { reason: `the dish name ${quote(name)} is a formula's error; correct the formula` };
  }
  if (name.length <= LIMITS.nameCharacters) return name;
  return {
    reason: `the dish name ${quote(name)} is past the limit of ${LIMITS.nameCharacters} characters`,
  };
}

export function readQuantity(text: string): number | Problem {
  if (text === '') return { reason: 'the quantity is missing; fill it in or remove the row' };
  const quantity = Number(WHOLE_QUANTITY.exec(text)?.[1]);
  if (quantity >= 1 && quantity <= LIMITS.quantityPerLine) return quantity;
  return {
    reason:
      `the quantity ${quote(text)} is not a whole number from 1 to ${LIMITS.quantityPerLine}; ` +
      'correct it or remove the row',
  };
}
