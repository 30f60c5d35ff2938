import { InvalidArgumentError } from 'commander';
import { isCurrency } from '../domain/currency.js';

type Parser<T> = (text: string) => T;

export const DEFAULT_DATA_DIR = '.hotpass';
const MAX_DELAY_SECONDS = 3600;

export function wholeNumber(min: number, max: number): Parser<number> {
  return (text) => {
    const number = Number(text);
    if (/^\d+$/.test(text) && number >= min && number <= max) return number;
    throw expected(`a whole number from ${min} to ${max}`);
  };
}

export function seconds(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) <= MAX_DELAY_SECONDS) return Number(text);
  throw expected(`a number of seconds from 0 to ${MAX_DELAY_SECONDS}`);
}

export function day(text: string): string {
  // Date takes 30 February for a day in March, which the way back reveals.
  const date = new Date(text);
  if (!Number.isNaN(date.getTime()) && date.toISOString().slice(0, 10) === text) return text;
  throw expected('a day such as 2019-05-18');
}

export function currency(text: string): string {
  const code = text.toUpperCase();
  if (isCurrency(code)) return code;
  throw expected('a currency code such as GBP or USD');
}

/** The option may be given once for each column. */
export function columnChoice(text: string, earlier: string[] = []): string[] {
  if (/^\w+=/.test(text)) return [...earlier, text];
  throw expected('a column and its heading, such as price="Takeaway price"');
}

/** Without its last slash, so that a path can follow. */
export function baseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url.origin + url.pathname.replace(/\/+$/, '');
  throw expected('an address such as http://127.0.0.1:8080');
}

/** An unset shell variable must not come to mean the current folder, or every network. */
export function filled(text: string): string {
  if (text.trim() !== '') return text;
  throw expected('a value that is not empty');
}

function expected(what: string): InvalidArgumentError {
  return new InvalidArgumentError(`Give ${what}.`);
}
