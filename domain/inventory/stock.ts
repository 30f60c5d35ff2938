import { refuse, type Refused } from '../refusal.js';
import type { Balance, Ingredient } from './ingredient.js';
import type { Portion } from './recipe.js';

export const STAFF_MOVEMENTS = ['delivery', 'waste', 'count'] as const;
export const MOVEMENT_KINDS = [...STAFF_MOVEMENTS, 'reserve', 'release', 'sale'] as const;

/** One line of the ledger. A balance is always the sum of its movements' changes. */
export interface Movement {
  kind: (typeof MOVEMENT_KINDS)[number];
  ingredient: string;
  change: Balance;
}

export interface StaffMovement {
  kind: (typeof STAFF_MOVEMENTS)[number];
  quantity: number;
  reason?: string;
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

/** A count sets what is on the shelf and leaves reservations as they are. */
export function decideMovement(stock: Ingredient, asked: StaffMovement): Movement | Refused {
  const { kind, quantity } = asked;
  if (kind === 'delivery') return movement(kind, stock.id, { onHand: quantity });
  if (kind === 'count') return movement(kind, stock.id, { onHand: quantity - stock.onHand });
  if (quantity > stock.onHand) {
    const detail = `Only ${stock.onHand} of ${stock.name} is on hand. Record a count first if that is wrong.`;
    return refuse('conflict', detail, 'quantity');
  }
  return movement(kind, stock.id, { onHand: -quantity, wasted: quantity });
}

function movement(kind: Movement['kind'], ingredient: string, change: Partial<Balance>): Movement {
  return { kind, ingredient, change: { onHand: 0, reserved: 0, wasted: 0, ...change } };
}
