import type { Portion } from '../../domain/inventory/recipe.js';
import { DEMO_STOCK } from '../../domain/sandbox.js';
import type { StockInput } from '../../simulator/restaurant.js';

const INGREDIENTS = {
  bun: ['Brioche bun', 'each'],
  patty: ['Beef patty', 'each'],
  'bean-patty': ['Black bean patty', 'each'],
  tortilla: ['Corn tortilla', 'each'],
  egg: ['Egg', 'each'],
  avocado: ['Avocado', 'each'],
  lemon: ['Lemon', 'each'],
  corn: ['Corn on the cob', 'each'],
  apple: ['Apple', 'each'],
  cola: ['Bottle of cola', 'each'],
  brownie: ['Brownie', 'each'],
  cheesecake: ['Slice of cheesecake', 'each'],
  steak: ['Skirt steak', 'g'],
  chicken: ['Chicken thigh', 'g'],
  wings: ['Chicken wings', 'g'],
  salmon: ['Salmon', 'g'],
  cod: ['Cod', 'g'],
  bacon: ['Smoked bacon', 'g'],
  cheddar: ['Cheddar', 'g'],
  halloumi: ['Halloumi', 'g'],
  feta: ['Feta', 'g'],
  parmesan: ['Parmesan', 'g'],
  butter: ['Butter', 'g'],
  potato: ['Potatoes', 'g'],
  'sweet-potato': ['Sweet potatoes', 'g'],
  onion: ['Onions', 'g'],
  mushroom: ['Mushrooms', 'g'],
  romaine: ['Romaine', 'g'],
  tomato: ['Tomatoes', 'g'],
  cucumber: ['Cucumbers', 'g'],
  cabbage: ['Red cabbage', 'g'],
  watermelon: ['Watermelon', 'g'],
  strawberry: ['Strawberries', 'g'],
  herbs: ['Fresh herbs', 'g'],
  quinoa: ['Quinoa', 'g'],
  flour: ['Flour', 'g'],
  sugar: ['Sugar', 'g'],
  chocolate: ['Dark chocolate', 'g'],
  coffee: ['Coffee beans', 'g'],
  hibiscus: ['Dried hibiscus', 'g'],
  'ice-cream': ['Vanilla ice cream', 'ml'],
  milk: ['Whole milk', 'ml'],
  'oat-milk': ['Oat milk', 'ml'],
  aioli: ['Garlic aioli', 'ml'],
  'hot-honey': ['Hot honey', 'ml'],
  barbecue: ['Barbecue sauce', 'ml'],
  vinaigrette: ['Lemon vinaigrette', 'ml'],
} as const satisfies Record<string, [name: string, unit: StockInput['unit']]>;

export const PANTRY: StockInput[] = Object.entries(INGREDIENTS).map(([id, [name, unit]]) => ({
  id,
  name,
  unit,
  onHand: DEMO_STOCK[unit],
}));

export type Amounts = Partial<Record<keyof typeof INGREDIENTS, number>>;

/** Only what is in the pantry compiles. */
export function recipe(amounts: Amounts): Portion[] {
  return Object.entries(amounts).map(([ingredient, quantity]) => ({ ingredient, quantity }));
}
