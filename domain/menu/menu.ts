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
