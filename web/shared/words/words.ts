import type { Allergen } from '../../../domain/menu/allergens.js';
import type { Refusal } from '../../../domain/refusal.js';
import { en } from './en.js';
import { es } from './es.js';

/** The server chose it from the browser's preferences. */
export const language: 'en' | 'es' = document.documentElement.lang === 'es' ? 'es' : 'en';
export const words = { en, es }[language];

/** The server's own sentence says more, but it is in English. */
export function explain({ code, detail, field = '' }: Refusal): string {
  const byField: Record<string, string | undefined> = words.refusals.fields;
  const inWords = code === 'invalid_request' && byField[field.split('.').at(-1) ?? ''];
  // A sentence that begins with the field's path is for programmers.
  const isForPrograms = field !== '' && detail.startsWith(`${field} `);
  if (inWords && (isForPrograms || language !== 'en')) return inWords;
  if (isForPrograms) return words.refusals.other;
  if (language === 'en') return detail;
  const known: Record<string, unknown> = { ...words.refusals, conflict: words.account.conflict };
  return typeof known[code] === 'string' ? known[code] : words.refusals.other;
}

/** Unless `isDeclared`, there may be more than is known. */
export function describeAllergens(known: Allergen[], isDeclared = true): string {
  const contains = words.dish.contains(
    known.map((allergen) => words.allergens[allergen]).join(', '),
  );
  if (isDeclared) return known.length === 0 ? words.dish.noAllergens : contains;
  return known.length === 0 ? words.dish.askStaff : `${contains}. ${words.dish.mayHoldMore}`;
}
