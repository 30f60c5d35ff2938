import { asPercentage, sum } from '../../money.js';
import type { Pantry } from '../../stock/ingredient.js';
import type { Unit } from '../../stock/units.js';
import type { Tally } from './tally.js';

/** Quantities are in the ingredient's unit. A variance below 0 is stock that a count found missing. */
export interface IngredientUse {
  id: string;
  name: string;
  /** Null for an ingredient that was deleted since. */
  unit: Unit | null;
  used: number;
  usedValue: number;
  wasted: number;
  wastedValue: number;
  variance: number;
  varianceValue: number;
  /** False if some of it moved while it had no cost, which the values then leave out. */
  isCosted: boolean;
}

export interface FoodCost {
  /** The cost of the ingredients that completed orders used. */
  cost: number;
  /** `cost` as a percentage of sales without tax. Null with no sales, or no cost. */
  percent: number | null;
  waste: number;
  variance: number;
  /** The dearest first. */
  ingredients: IngredientUse[];
}

export function foodCostOf(tally: Tally, pantry: Pantry, netSales: number): FoodCost {
  const ingredients = tally
    .keys('used', 'wasted', 'variance', 'varianceValue')
    .map((id) => ({
      id,
      name: pantry.get(id)?.name ?? id,
      unit: pantry.get(id)?.unit ?? null,
      used: tally.get('used', id),
      usedValue: tally.get('usedValue', id),
      wasted: tally.get('wasted', id),
      wastedValue: tally.get('wastedValue', id),
      variance: tally.get('variance', id),
      varianceValue: tally.get('varianceValue', id),
      isCosted: tally.get('uncosted', id) === 0,
    }))
    .sort((a, b) => spentOn(b) - spentOn(a) || (a.id < b.id ? -1 : 1));
  const cost = sum(ingredients.map(({ usedValue }) => usedValue));
  return {
    cost,
    percent: cost > 0 && netSales > 0 ? asPercentage(cost, netSales) : null,
    waste: sum(ingredients.map(({ wastedValue }) => wastedValue)),
    variance: sum(ingredients.map(({ varianceValue }) => varianceValue)),
    ingredients,
  };
}

function spentOn({ usedValue, wastedValue, varianceValue }: IngredientUse): number {
  return usedValue + wastedValue - varianceValue;
}
