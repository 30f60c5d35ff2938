import type { Balance } from './ingredient.js';
import type { Portion } from './recipe.js';

export const MOVEMENT_KINDS = [
  'delivery',
  'waste',
  'count',
  'transfer_out',
  'transfer_in',
  'batch_used',
  'batch_made',
  'reserve',
  'release',
  'sale',
] as const;

/** One line of the ledger. A balance is always the sum of its movements' changes. */
export interface Movement {
  kind: (typeof MOVEMENT_KINDS)[number];
  ingredient: string;
  change: Balance;
}

export function reserve(needs: Portion[]): Movement[] {
  return needs.map((need) => movement('reserve', need.ingredient, { reserved: need.quantity }));
}

export function consume(held: Portion[]): Movement[] {
  return held.map(({ ingredient, quantity }) =>
    movement('sale', ingredient, { onHand: -quantity, reserved: -quantity }),
  );
}

/** What was cooked is waste; the rest of the reservation goes back on sale. */
export function release(held: Portion[], cooked: Portion[]): Movement[] {
  return held.flatMap(({ ingredient, quantity }) => {
    const used = cooked.find((portion) => portion.ingredient === ingredient)?.quantity ?? 0;
    const wasted = Math.min(used, quantity);
    return [
      movement('waste', ingredient, { onHand: -wasted, reserved: -wasted, wasted }),
      movement('release', ingredient, { reserved: wasted - quantity }),
    ].filter(({ change }) => change.reserved !== 0);
  });
}

export function movement(
  kind: Movement['kind'],
  ingredient: string,
  change: Partial<Balance>,
): Movement {
  return { kind, ingredient, change: { onHand: 0, reserved: 0, wasted: 0, ...change } };
}

/** How much of an ingredient was and is available, as `stock.changed` tells it. */
export interface StockChange {
  id: string;
  before: number;
  available: number;
}
