import { DEMO_STOCK } from '../../domain/payments/sandbox.js';
import type { Portion } from '../../domain/stock/recipe.js';
import type { StockInput } from '../../simulator/restaurant.js';

/** Each costs so many cents a piece, a kilogram or a litre. */
const INGREDIENTS = {
  bun: ['Brioche bun', 'each', 65],
  patty: ['Beef patty', 'each', 190],
  'bean-patty': ['Black bean patty', 'each', 120],
  tortilla: ['Corn tortilla', 'each', 15],
  egg: ['Egg', 'each', 30],
  avocado: ['Avocado', 'each', 120],
  lemon: ['Lemon', 'each', 45],
  corn: ['Corn on the cob', 'each', 70],
  apple: ['Apple', 'each', 50],
  cola: ['Bottle of cola', 'each', 85],
  brownie: ['Brownie', 'each', 130],
  cheesecake: ['Slice of cheesecake', 'each', 210],
  steak: ['Skirt steak', 'g', 2600],
  chicken: ['Chicken thigh', 'g', 950],
  wings: ['Chicken wings', 'g', 850],
  salmon: ['Salmon', 'g', 2700],
  cod: ['Cod', 'g', 2200],
  bacon: ['Smoked bacon', 'g', 1700],
  cheddar: ['Cheddar', 'g', 1400],
  halloumi: ['Halloumi', 'g', 2000],
  feta: ['Feta', 'g', 1500],
  parmesan: ['Parmesan', 'g', 2800],
  butter: ['Butter', 'g', 1100],
  potato: ['Potatoes', 'g', 220],
  'sweet-potato': ['Sweet potatoes', 'g', 330],
  onion: ['Onions', 'g', 220],
  mushroom: ['Mushrooms', 'g', 900],
  romaine: ['Romaine', 'g', 550],
  tomato: ['Tomatoes', 'g', 520],
  cucumber: ['Cucumbers', 'g', 380],
  cabbage: ['Red cabbage', 'g', 250],
  watermelon: ['Watermelon', 'g', 240],
  strawberry: ['Strawberries', 'g', 950],
  herbs: ['Fresh herbs', 'g', 3200],
  quinoa: ['Quinoa', 'g', 880],
  flour: ['Flour', 'g', 140],
  sugar: ['Sugar', 'g', 180],
  chocolate: ['Dark chocolate', 'g', 1900],
  coffee: ['Coffee beans', 'g', 2600],
  hibiscus: ['Dried hibiscus', 'g', 3000],
  'ice-cream': ['Vanilla ice cream', 'ml', 650],
  milk: ['Whole milk', 'ml', 140],
  'oat-milk': ['Oat milk', 'ml', 280],
  aioli: ['Garlic aioli', 'ml', 950],
  'hot-honey': ['Hot honey', 'ml', 1900],
  barbecue: ['Barbecue sauce', 'ml', 700],
  vinaigrette: ['Lemon vinaigrette', 'ml', 900],
} as const satisfies Record<string, [name: string, unit: StockInput['unit'], price: number]>;

export const PANTRY: StockInput[] = Object.entries(INGREDIENTS).map(
  ([id, [name, unit, price]]) => ({
    id,
    name,
    unit,
    cost: { price, quantity: unit === 'each' ? 1 : 1000 },
    onHand: DEMO_STOCK[unit],
  }),
);

export type Amounts = Partial<Record<keyof typeof INGREDIENTS, number>>;

/** Only what is in the pantry compiles. */
export function recipe(amounts: Amounts): Portion[] {
  return Object.entries(amounts).map(([ingredient, quantity]) => ({ ingredient, quantity }));
}
