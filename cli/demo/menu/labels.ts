import { combine, type Allergen, type Diet } from '../../../domain/menu/allergens.js';
import type { Portion } from '../../../domain/stock/recipe.js';
import type { Amounts } from '../pantry.js';

const ALLERGENS: Record<string, Allergen[] | undefined> = {
  bun: ['wheat', 'eggs', 'milk', 'sesame'],
  'bean-patty': ['soy'],
  egg: ['eggs'],
  brownie: ['wheat', 'eggs', 'milk', 'tree_nuts'],
  cheesecake: ['eggs', 'milk'],
  salmon: ['fish'],
  cod: ['fish'],
  cheddar: ['milk'],
  halloumi: ['milk'],
  feta: ['milk'],
  parmesan: ['milk'],
  butter: ['milk'],
  flour: ['wheat'],
  chocolate: ['soy'],
  'ice-cream': ['milk', 'eggs'],
  milk: ['milk'],
  'oat-milk': ['gluten'],
  aioli: ['eggs', 'mustard'],
  barbecue: ['celery', 'mustard'],
  vinaigrette: ['mustard'],
} satisfies Partial<Record<keyof Amounts, Allergen[]>>;

const NOT_VEGETARIAN: string[] = [
  'patty',
  'steak',
  'chicken',
  'wings',
  'salmon',
  'cod',
  'bacon',
  'parmesan',
] satisfies (keyof Amounts)[];

export function allergensOf(recipe: Portion[]): Allergen[] {
  return combine(recipe.map(({ ingredient }) => ALLERGENS[ingredient] ?? []));
}

export function dietsOf(recipe: Portion[]): Diet[] {
  if (recipe.some(({ ingredient }) => NOT_VEGETARIAN.includes(ingredient))) return [];
  return allergensOf(recipe).some((allergen) => allergen === 'milk' || allergen === 'eggs')
    ? ['vegetarian']
    : ['vegan'];
}
