import type { Allergen } from '../menu/allergens.js';
import type { Nutrition } from '../menu/nutrients.js';
import { scale } from '../money.js';
import type { Portion } from './recipe.js';
import type { Pack, Unit } from './units.js';

/** So much money for so many recipe units: a gram costs less than a cent, so no price is per unit. */
export interface Cost {
  price: number;
  quantity: number;
}

/** What staff say of an ingredient. Only movements change its stock. */
export interface IngredientDetails {
  id: string;
  name: string;
  unit: Unit;
  /** The last price paid. A delivery with a price, or a batch, replaces it. */
  cost: Cost | null;
  purchaseUnits: (Pack & { id: string })[];
  /** Null where nobody has declared them, which is not the same as having none. */
  allergens: Allergen[] | null;
  /** Whoever manages stock is told when no more than this is available. */
  lowAt: number | null;
  /** For 100 g, 100 ml or one piece. */
  nutrition?: Nutrition | null;
  /** Makes it a prepared item, such as a sauce: one batch takes `recipe` and gives `yield`. */
  batch: { yield: number; recipe: Portion[] } | null;
}

export const INGREDIENT_DEFAULTS: Omit<IngredientDetails, 'id' | 'name' | 'unit'> = {
  cost: null,
  purchaseUnits: [],
  allergens: null,
  lowAt: null,
  batch: null,
};

export interface Balance {
  onHand: number;
  reserved: number;
  wasted: number;
}

export interface Ingredient extends IngredientDetails, Balance {}

/** A location's ingredients by id. */
export type Pantry<T = IngredientDetails> = ReadonlyMap<string, T>;

export function availableOf(balance: Balance): number {
  return balance.onHand - balance.reserved;
}

export function addBalances(a: Balance, b: Balance): Balance {
  return {
    onHand: a.onHand + b.onHand,
    reserved: a.reserved + b.reserved,
    wasted: a.wasted + b.wasted,
  };
}

/** Has the sign of `quantity`. */
export function worthOf(quantity: number, cost: Cost | null): number | null {
  if (cost === null) return null;
  const worth = scale(cost.price, Math.abs(quantity), cost.quantity);
  return quantity < 0 ? 0 - worth : worth;
}
