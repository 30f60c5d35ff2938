import type { Portion } from '../inventory/recipe.js';

export interface Variant {
  id: string;
  name: string;
  /** Replaces the dish's price. */
  price: number;
}

export interface Option {
  id: string;
  name: string;
  /** Added to the dish's price. */
  price: number;
  recipe: Portion[];
}

export interface ModifierGroup {
  id: string;
  name: string;
  min: number;
  max: number;
  options: Option[];
}

export interface Dish {
  id: string;
  name: string;
  price: number;
  category: string | null;
  station: string | null;
  prepSeconds: number;
  /** Empty for a dish whose stock is not tracked. */
  recipe: Portion[];
  variants: Variant[];
  modifierGroups: ModifierGroup[];
}

export interface Menu {
  /** Grows by one with every published change. */
  version: number;
  dishes: ReadonlyMap<string, Dish>;
}

/** Every ingredient that a dish or one of its options can take. */
export function ingredientsOf(dish: Dish): string[] {
  const options = dish.modifierGroups.flatMap((group) => group.options);
  return [dish, ...options].flatMap(({ recipe }) => recipe.map((portion) => portion.ingredient));
}
