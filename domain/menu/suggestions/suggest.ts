import { passes, type MenuFilter } from '../filter.js';
import type { Offer } from '../offer.js';
import { goesWith, mostOrdered, type PastOrder } from './rank.js';

export const SUGGESTED = 3;

export interface Suggestions {
  goesWith: string[];
  usual: string[];
}

export interface Wish extends Pick<MenuFilter, 'diet' | 'without'> {
  /** The ids of the dishes that are in the basket already. */
  items: string[];
}

/** Of the dishes that this guest could add now, the likeliest few. */
export function suggest(
  offers: Omit<Offer, 'image'>[],
  history: { everyone: PastOrder[]; own: PastOrder[] },
  wish: Wish,
): Suggestions {
  const basket = new Set(wish.items);
  const fitting = new Set(
    offers
      .filter((offer) => offer.available && !basket.has(offer.id) && passes(offer, wish))
      .map(({ id }) => id),
  );
  const best = (ranked: string[]): string[] =>
    ranked.filter((id) => fitting.has(id)).slice(0, SUGGESTED);
  return {
    goesWith: best(goesWith(history.everyone, basket)),
    usual: best(mostOrdered(history.own)),
  };
}
