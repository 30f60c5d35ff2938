import type { DishInput } from '../../../simulator/restaurant.js';
import { allergensOf, dietsOf } from './labels.js';

/** Dishes that share a heading on the menu and a station in the kitchen. */
export function section(
  shared: { category: string; station: string },
  dishes: DishInput[],
): DishInput[] {
  return dishes.map((dish) => {
    const { recipe = [] } = dish;
    return { ...shared, allergens: allergensOf(recipe), diets: dietsOf(recipe), ...dish };
  });
}
