import { availableOf, type Ingredient, type Pantry } from '../ingredient.js';
import type { Unit } from '../units.js';
import { addTo } from './forecaster.js';
import { preparedInOrder, type Usage } from './usage.js';

export interface PrepLine {
  id: string;
  name: string;
  unit: Unit;
  /** For the day's dishes, and for the batches of other prepared items on the list. */
  needed: number;
  available: number;
  /** How much of `available` should be left when the day begins. */
  leftOver: number;
  yield: number;
  batches: number;
}

/** Keeps 600.0000001 g from calling for a second batch of 600. */
const ROUNDING = 1e-6;

/**
 * What to make for a day, with each item after those that go into it. `needed` is what the day's
 * dishes take, and `before` what dishes will take until then.
 */
export function prepList(pantry: Pantry<Ingredient>, needed: Usage, before: Usage): PrepLine[] {
  const needs = new Map(needed);
  const lines: PrepLine[] = [];
  for (const { id, batch } of preparedInOrder(pantry)) {
    const item = pantry.get(id);
    if (!item) continue;
    const need = Math.max(0, Math.ceil((needs.get(id) ?? 0) - ROUNDING));
    const available = availableOf(item);
    const leftOver = Math.max(0, Math.round(available - (before.get(id) ?? 0)));
    const batches = Math.ceil(Math.max(0, need - leftOver) / batch.yield);
    for (const { ingredient, quantity } of batch.recipe)
      addTo(needs, ingredient, batches * quantity);
    const { name, unit } = item;
    lines.push({ id, name, unit, needed: need, available, leftOver, yield: batch.yield, batches });
  }
  return lines.reverse();
}
