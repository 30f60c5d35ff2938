import type { DishInput } from '../../../simulator/restaurant.js';

/** Dishes that share a heading on the menu and a station in the kitchen. */
export function section(
  shared: { category: string; station: string },
  dishes: DishInput[],
): DishInput[] {
  return dishes.map((dish) => ({ ...shared, ...dish }));
}
