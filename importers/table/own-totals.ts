import { phrase, type Phrase } from '../../domain/language/phrase.js';
import { sum } from '../../domain/money.js';
import { quote } from './problem.js';

/** Holds what was read of a column against the file's rows of totals: a grand total, or one for each block. */
export function checkOwnTotal(
  heading: string,
  totals: number[],
  read: number,
  write: (total: number) => string,
): Phrase[] {
  const last = totals.at(-1);
  if (last === undefined || totals.includes(read) || sum(totals) === read) return [];
  return [
    phrase(
      'The file’s own total of {heading} is {theirs}, but the rows that were read come to {ours}.',
      {
        heading: quote(heading),
        theirs: write(last),
        ours: write(read),
      },
    ),
  ];
}
