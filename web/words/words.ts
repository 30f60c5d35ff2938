import type { Allergen } from '../../domain/menu/allergens.js';
import type { Refusal } from '../../domain/refusal.js';
import { en } from './en.js';
import { es } from './es.js';

/** The server chose it from the browser's preferences. */
export const language: 'en' | 'es' = document.documentElement.lang === 'es' ? 'es' : 'en';
export const words = { en, es }[language];

/** The server's own sentence says more, but it is in English. */
export function explain({ code, detail }: Refusal): string {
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
