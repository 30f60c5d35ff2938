import { phrase, type Phrase } from './language/phrase.js';

// Clauses of the importers' refusals that name an option of the command or the API. The office has
// fields for those options, and puts its own clause in their place.

export const ENCODING_ADVICE = phrase('give its encoding, such as windows-1250 or macintosh');

export const DECIMAL_MARK_ADVICE = phrase(
  'say which mark is for decimals with --decimal-mark (in the API, "decimalMark")',
);

export const TAX_ADVICE = phrase(
  'say so with --tax-included true or false (in the API, "taxIncluded")',
);

export const MEASURES_ADVICE = phrase(
  'say which with --measures us or uk (in the API, "measures")',
);

export function columnAdvice(key: string, heading: string): Phrase {
  return phrase('choose it with --column {key}={heading} (in the API, the parameter "column")', {
    key,
    heading,
  });
}
