import type { Location } from '../locations/location.js';
import { partOf, recipeOf } from '../menu/lines.js';
import { allGroupsOf, type Dish, type Menu, type Option, type Variant } from '../menu/menu.js';
import { taxPercentFor } from '../orders/pricing/fees.js';
import type { Pantry } from './ingredient.js';
import { needsOf, type Portion } from './recipe.js';
import { ratesOf } from '../orders/pricing/meal-tax.js';
import { withoutTax } from '../orders/pricing/price-order.js';
import { asPercentage } from '../money.js';

export interface Costing {
  id: string;
  name: string;
  price: number;
  /** Null with no recipe, or while an ingredient has no cost. Below 0 for what an option leaves out. */
  cost: number | null;
  /** The price without tax, less the cost. */
  margin: number | null;
  marginPercent: number | null;
  /** The ingredients that have no cost. */
  uncosted: string[];
}

export interface DishCosting extends Costing {
  variants: Costing[];
  options: Costing[];
}

/** Costs are added up in these parts of a minor unit, so that a pinch of salt is not rounded away. */
const PARTS = 1_000_000n;

/** A dish as it comes with no options chosen, at its usual price for pickup. */
export function costDish(dish: Dish, menu: Menu, pantry: Pantry, { tax }: Location): DishCosting {
  const parts = dish.components.flatMap((part) =>
    partOf({ menu, pantry }, part, [], part.quantity),
  );
  const costing = (
    { id, name, price }: Variant | Option | Dish,
    recipe: Portion[],
    sign = 1,
  ): Costing => {
    const uncosted = new Set<string>();
    const exact = partsFor(recipe, pantry, uncosted, []);
    const cost =
      recipe.length === 0 || uncosted.size > 0 ? null : sign * Number((exact + PARTS / 2n) / PARTS);
    const meal = { unitPrice: price, quantity: 1, taxClass: dish.taxClass };
    const rates = ratesOf(meal, parts, menu, (taxClass) => taxPercentFor(tax, 'pickup', taxClass));
    const net = withoutTax(price, rates, tax.included);
    const margin = cost === null ? null : net - cost;
    const marginPercent = margin === null || net === 0 ? null : asPercentage(margin, net);
    return { id, name, price, cost, margin, marginPercent, uncosted: [...uncosted] };
  };
  const whole = (variant: Variant | null): Portion[] =>
    needsOf([{ recipe: recipeOf(dish, variant), quantity: 1 }, ...parts]);

  const variants = dish.variants.map((variant) => costing(variant, whole(variant)));
  const [cheapest] = variants.toSorted((a, b) => a.price - b.price);
  const options = allGroupsOf(menu, dish).flatMap((group) => group.options);
  return {
    ...(cheapest ?? costing(dish, whole(null))),
    id: dish.id,
    name: dish.name,
    variants,
    options: options.map((option) =>
      costing(
        option,
        needsOf([
          { recipe: option.recipe, quantity: 1 },
          ...partOf({ menu, pantry }, option, [], 1),
        ]),
        option.effect === 'add' ? 1 : -1,
      ),
    ),
  };
}

/** A prepared item costs what its recipe does today, not what its last batch did. */
function partsFor(
  recipe: Portion[],
  pantry: Pantry,
  uncosted: Set<string>,
  within: string[],
): bigint {
  let total = 0n;
  for (const { ingredient: id, quantity } of recipe) {
    const { batch, cost } = pantry.get(id) ?? {};
    if (batch && !within.includes(id))
      total +=
        (partsFor(batch.recipe, pantry, uncosted, [...within, id]) * BigInt(quantity)) /
        BigInt(batch.yield);
    else if (cost) total += (BigInt(cost.price) * PARTS * BigInt(quantity)) / BigInt(cost.quantity);
    else uncosted.add(id);
  }
  return total;
}
