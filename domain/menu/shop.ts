import { isWithin, type WallTime } from '../locations/hours.js';
import type { Location } from '../locations/location.js';
import { percentOf } from '../orders/pricing/price-order.js';
import type { Pantry } from '../stock/ingredient.js';
import type { Available } from '../stock/recipe.js';
import { isServedOn, type MenuCycle } from './cycle.js';
import type { EightySix } from './eighty-six.js';
import { categoryNamed, type Dish, type Menu, type PriceRule } from './menu.js';

/** A restaurant at one moment: all that an offer, a price and a promise depend on. */
export interface Shop {
  location: Location;
  menu: Menu;
  pantry: Pantry;
  /** Also has the counters of last portions that are in force. */
  available: Available;
  /** Those in force. */
  eightySixes: EightySix[];
  now: number;
  /** Set, for a whole menu, while guests' ordering is paused. */
  pausedUntil?: number;
  /** Set while staff are selling, who can name an open price. */
  isForStaff?: boolean;
  /** The time on the wall that decides what is served and at what price. */
  wall: WallTime;
  /** Set for the menu of a later day, which has no one time: `wall` then gives only its weekday. */
  isWholeDay?: boolean;
  /** The business day that decides which of the cycle's dishes are served. */
  day: string;
  cycle?: MenuCycle | null;
  /** By dish, what is left of a later day's planned portions. Today's have counters in `available`. */
  laterPortions?: ReadonlyMap<string, number>;
  /** Whose prices apply. */
  group?: string;
}

export function isServedNow({ menu, wall, isWholeDay }: Shop, dish: Dish): boolean {
  return [dish.hours, categoryNamed(menu, dish.category)?.hours ?? null].every((hours) =>
    isWholeDay
      ? (hours?.some(({ days }) => days.includes(wall.weekday)) ?? true)
      : isWithin(hours, wall),
  );
}

export function isOfTheDay({ cycle, day }: Shop, { id }: Dish): boolean {
  return isServedOn(cycle, day, id);
}

export function priceGroupsOf(menu: Menu): string[] {
  return [...new Set([...menu.entries.priceRule.values()].flatMap(({ group }) => group ?? []))];
}

/** Price rules do not add up: where several apply, the guest gets the lowest price among them. */
export function priceNow(
  { menu, wall, isWholeDay, group }: Shop,
  dish: Dish,
  usual: number,
): { price: number; rule: string | null } {
  const [lowest] = [...menu.entries.priceRule.values()]
    .filter((rule) => !isWholeDay && covers(rule, dish) && isWithin(rule.hours, wall))
    .filter((rule) => !rule.group || rule.group.toLowerCase() === group?.toLowerCase())
    .map((rule) => ({ price: Math.max(0, usual + changeBy(rule, usual)), rule: rule.name }))
    .sort((a, b) => a.price - b.price);
  return lowest ?? { price: usual, rule: null };
}

/** A scope that names no dish and no category covers them all. */
export function covers(
  scope: { items: string[]; categories: string[] },
  dish: Pick<Dish, 'id' | 'category'>,
): boolean {
  const { items, categories } = scope;
  return (
    items.length + categories.length === 0 ||
    items.includes(dish.id) ||
    categories.some((name) => name === dish.category)
  );
}

function changeBy({ change }: PriceRule, usual: number): number {
  return 'amount' in change
    ? change.amount
    : Math.sign(change.percent) * percentOf(usual, Math.abs(change.percent));
}
