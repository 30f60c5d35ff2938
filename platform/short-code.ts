import { randomInt } from 'node:crypto';

/** No two of these look alike on a greasy screen. */
const LETTERS = 'ACDEFHJKMNPRTUVWXY3479';
const CODE_LENGTH = 6;

/** For a person to read and type. Whatever takes a short one must limit wrong guesses. */
export function newShortCode(length = CODE_LENGTH): string {
  return Array.from({ length }, () => LETTERS[randomInt(LETTERS.length)]).join('');
}

export function cleanShortCode(typed: string): string {
  return typed.toUpperCase().replace(/[\s-]/g, '');
}
