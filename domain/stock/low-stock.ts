import { DAY } from '../time.js';
import { availableOf, type Ingredient } from './ingredient.js';

export interface LowStock {
  /** Of the `stock.low` event. */
  id: string;
  locationId: string;
  ingredient: string;
}

/** With no level of its own, an ingredient is low once it has run out. */
export function isLow(stock: Ingredient): boolean {
  return availableOf(stock) <= (stock.lowAt ?? 0);
}

export function needsAlert(
  before: Ingredient,
  after: Ingredient,
  alertedAt: number | null,
  now: number,
): boolean {
  const hasFallen = availableOf(after) < availableOf(before);
  return hasFallen && isLow(after) && (alertedAt === null || now - alertedAt >= DAY);
}
