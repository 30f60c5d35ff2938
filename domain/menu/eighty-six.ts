import type { Actor } from '../staff/access.js';

/** A dish, or an option wherever it is offered, that the kitchen has taken off for a while. */
export interface EightySix {
  kind: 'item' | 'option';
  id: string;
  reason: string | null;
  /** The orders that have it already can still be made, so their guests are not asked. */
  keepOrders: boolean;
  by: Actor;
  at: number;
  /** Null until someone lifts it. */
  until: number | null;
}

export function isOff(eightySixes: EightySix[], kind: EightySix['kind'], id: string): boolean {
  return eightySixes.some((entry) => entry.kind === kind && entry.id === id);
}
