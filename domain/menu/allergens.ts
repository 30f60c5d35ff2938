import { phrase, type Phrase } from '../language/phrase.js';

/** The EU's fourteen, and wheat: the US names wheat where the EU names all cereals with gluten. */
export const ALLERGENS = [
  'celery',
  'crustaceans',
  'eggs',
  'fish',
  'gluten',
  'lupin',
  'milk',
  'molluscs',
  'mustard',
  'peanuts',
  'sesame',
  'soy',
  'sulphites',
  'tree_nuts',
  'wheat',
] as const;
export type Allergen = (typeof ALLERGENS)[number];

export const DIETS = [
  'vegetarian',
  'vegan',
  'gluten_free',
  'dairy_free',
  'halal',
  'kosher',
] as const;
export type Diet = (typeof DIETS)[number];

/** In a fixed order, each once. Wheat is a cereal with gluten, so it brings that along. */
export function combine(lists: Allergen[][]): Allergen[] {
  const all = lists.flat();
  return ALLERGENS.filter(
    (allergen) => all.includes(allergen) || (allergen === 'gluten' && all.includes('wheat')),
  );
}

/** Errs on the safe side: what is undeclared may hold anything, and gluten may come from wheat. */
export function isFreeOf(declared: Allergen[] | null, avoided: Allergen[]): boolean {
  if (avoided.length === 0) return true;
  return declared !== null && !combine([avoided]).some((allergen) => declared.includes(allergen));
}

export function suits(declared: Diet[], diet: Diet): boolean {
  return (
    declared.includes(diet) ||
    (declared.includes('vegan') && (diet === 'vegetarian' || diet === 'dairy_free'))
  );
}

const SEAFOOD: Allergen[] = ['crustaceans', 'fish', 'molluscs'];

const RULED_OUT: Record<Diet, Allergen[]> = {
  vegetarian: SEAFOOD,
  vegan: [...SEAFOOD, 'eggs', 'milk'],
  gluten_free: ['gluten', 'wheat'],
  dairy_free: ['milk'],
  halal: [],
  kosher: ['crustaceans', 'molluscs'],
};

/** The allergens that no dish of these diets can hold. */
export function ruledOutBy(diets: Diet[]): Allergen[] {
  return combine(diets.map((diet) => RULED_OUT[diet]));
}

/** Those of the allergens that a dish of this diet cannot hold. */
export function contradictions(diet: Diet, allergens: Allergen[]): Allergen[] {
  return RULED_OUT[diet].filter((allergen) => allergens.includes(allergen));
}

export const ALLERGEN_WORDS: Record<Allergen, Phrase> = {
  celery: phrase('celery'),
  crustaceans: phrase('crustaceans'),
  eggs: phrase('eggs'),
  fish: phrase('fish'),
  gluten: phrase('gluten'),
  lupin: phrase('lupin'),
  milk: phrase('milk'),
  molluscs: phrase('molluscs'),
  mustard: phrase('mustard'),
  peanuts: phrase('peanuts'),
  sesame: phrase('sesame'),
  soy: phrase('soy'),
  sulphites: phrase('sulphites'),
  tree_nuts: phrase('tree nuts'),
  wheat: phrase('wheat'),
};
