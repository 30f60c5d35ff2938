import type { ChosenLine } from '../../menu/lines.js';
import type { Menu } from '../../menu/menu.js';
import { sum } from '../../money.js';
import type { PricedItem } from './price-order.js';

type Meal = Pick<ChosenLine, 'unitPrice' | 'quantity' | 'taxClass'>;

/**
 * A meal's price is spread over its dishes by what they cost when sold apart, and each share is
 * taxed at its dish's rate. Whatever the meal costs beyond its dishes has the meal's own rate.
 */
export function ratesOf(
  meal: Meal,
  parts: ChosenLine[],
  menu: Menu,
  percentFor: (taxClass: string | null) => number,
): Pick<PricedItem, 'taxPercent' | 'taxSplit'> {
  const taxPercent = percentFor(meal.taxClass);
  const dishes = parts.map(({ item, quantity, taxClass }) => {
    const dish = menu.entries.dish.get(item);
    const price = (dish?.variants[0] ?? dish)?.price ?? 0;
    return { percent: percentFor(taxClass), weight: (price * quantity) / meal.quantity };
  });
  const rest = {
    percent: taxPercent,
    weight: meal.unitPrice - sum(dishes.map(({ weight }) => weight)),
  };

  const weights = new Map<number, number>();
  for (const { percent, weight } of [...dishes, rest])
    if (weight > 0) weights.set(percent, (weights.get(percent) ?? 0) + weight);
  if ([...weights.keys()].every((percent) => percent === taxPercent)) return { taxPercent };
  return { taxPercent, taxSplit: [...weights].map(([percent, weight]) => ({ percent, weight })) };
}
