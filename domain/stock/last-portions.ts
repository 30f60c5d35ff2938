import type { Available, Portion } from './recipe.js';

/**
 * "Only 10 left today" is kept as an ingredient of which the dish takes one, so that it is reserved,
 * returned and wasted by the same rules. No ingredient of the staff's can have a colon in its id.
 */
const PREFIX = 'portions:';

export function counterOf(dishId: string): string {
  return PREFIX + dishId;
}

export function dishCountedBy(counter: string): string {
  return counter.slice(PREFIX.length);
}

/** What one of the dish takes of its counter, while it has one. */
export function countedPortion(dishId: string, available: Available | undefined): Portion[] {
  const ingredient = counterOf(dishId);
  return available?.has(ingredient) ? [{ ingredient, quantity: 1 }] : [];
}
