import { phrase } from '../domain/language/phrase.js';
import { LIMITS } from '../domain/limits.js';
import { refuse, type Refused } from '../domain/refusal.js';
import { quote, type Problem } from './table/problem.js';

const SPREADSHEET_ERROR = /^#(?:N\/A|(?:REF|VALUE|NUM|NULL|DIV\/0)!|NAME\?)$/;
// Three zeros are left out: "1.000" may be a thousand.
const WHOLE_QUANTITY = /^(?:[x×] ?)?\+?(\d+)(?:[.,](?:0{1,2}|0{4,}))?(?: ?[x×])?$/i;

export function readDishName(text: string): string | Problem {
  const name = text.replace(/\s+/g, ' ');
  if (name === '')
    return { reason: phrase('the dish name is missing; fill it in or remove the row') };
  if (SPREADSHEET_ERROR.test(name)) {
    return {
      reason: phrase("the dish name {name} is a formula's error; correct the formula", {
        name: quote(name),
      }),
    };
  }
  if (name.length <= LIMITS.nameCharacters) return name;
  return {
    reason: phrase('the dish name {name} is past the limit of {limit} characters', {
      name: quote(name),
      limit: LIMITS.nameCharacters,
    }),
  };
}

export function readQuantity(text: string): number | Problem {
  if (text === '')
    return { reason: phrase('the quantity is missing; fill it in or remove the row') };
  const quantity = Number(WHOLE_QUANTITY.exec(text)?.[1]);
  if (quantity >= 1 && quantity <= LIMITS.quantityPerLine) return quantity;
  return {
    reason: phrase(
      'the quantity {quantity} is not a whole number from 1 to {limit}; correct it or remove the row',
      { quantity: quote(text), limit: LIMITS.quantityPerLine },
    ),
  };
}

/** A spreadsheet saves a long number as such as 1.6E+18, and many ids become one. */
export function isRoundedBySpreadsheet(id: string): boolean {
  return /^\d[.,]\d+E\+\d+$/i.test(id);
}

export function checkDishCount(count: number): Refused | undefined {
  if (count <= LIMITS.dishesPerLocation) return undefined;
  return refuse(
    'too_large',
    phrase('The file has more than the limit of {limit, number} dishes.', {
      limit: LIMITS.dishesPerLocation,
    }),
  );
}
