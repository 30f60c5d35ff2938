import { phrase } from '../language/phrase.js';
import { sum } from '../money.js';
import { refuse, type Refused } from '../refusal.js';
import { DAY } from '../time.js';
import { repeated } from './check-menu.js';
import type { Menu } from './menu.js';

export interface PlannedPortions {
  item: string;
  quantity: number;
}

export interface DayPlan {
  items: string[];
  portions: PlannedPortions[];
}

/** A dish that it names anywhere is served on its days only. Any other dish is served every day. */
export interface MenuCycle {
  startsOn: string;
  /** The dishes of each day. After the last day comes the first again. */
  days: string[][];
  /** For each of `days`, the dishes of which only so many are made. */
  portions: PlannedPortions[][];
  /** Each takes the place of the cycle's plan for one date. */
  exceptions: (DayPlan & { day: string })[];
}

/** Which of the cycle's days a date is, from 0. Null before the cycle starts. */
export function placeInCycle({ startsOn, days }: MenuCycle, day: string): number | null {
  const since = (Date.parse(day) - Date.parse(startsOn)) / DAY;
  return since < 0 || days.length === 0 ? null : since % days.length;
}

export function planOn(cycle: MenuCycle | null | undefined, day: string): DayPlan {
  const exception = cycle?.exceptions.find((each) => each.day === day);
  const place = (cycle && placeInCycle(cycle, day)) ?? -1;
  return exception ?? { items: cycle?.days[place] ?? [], portions: cycle?.portions[place] ?? [] };
}

const namedBy = new WeakMap<MenuCycle, Set<string>>();

export function dishesInCycle(cycle: MenuCycle): ReadonlySet<string> {
  const named =
    namedBy.get(cycle) ??
    new Set([...cycle.days, ...cycle.exceptions.map(({ items }) => items)].flat());
  namedBy.set(cycle, named);
  return named;
}

export function isServedOn(
  cycle: MenuCycle | null | undefined,
  day: string,
  item: string,
): boolean {
  return !cycle || !dishesInCycle(cycle).has(item) || planOn(cycle, day).items.includes(item);
}

/** `before` may name dishes that have been deleted since, which must not stand in the way of a change. */
export function checkCycle(cycle: MenuCycle, menu: Menu, before: MenuCycle | null): Refused | null {
  const isKnown = (item: string): boolean =>
    menu.entries.dish.has(item) || (before !== null && dishesInCycle(before).has(item));
  const stranger = [...dishesInCycle(cycle)].find((item) => !isKnown(item));
  if (stranger !== undefined)
    return refuse(
      'invalid_request',
      phrase('"{id}" is not on the menu.', { id: stranger }),
      'days',
    );
  const twice = repeated(cycle.exceptions.map(({ day }) => day));
  if (twice !== undefined)
    return refuse(
      'invalid_request',
      phrase('{day} has two exceptions.', { day: twice }),
      'exceptions',
    );

  const plans = [
    ...cycle.portions.map((portions, place) => ({ portions, items: cycle.days[place] ?? [] })),
    ...cycle.exceptions,
  ];
  const isSound = ({ items, portions }: DayPlan): boolean =>
    portions.every(({ item }) => items.includes(item)) &&
    repeated(portions.map(({ item }) => item)) === undefined;
  return plans.every(isSound)
    ? null
    : refuse(
        'invalid_request',
        'Portions are planned once for a dish, on a day that serves it.',
        'portions',
      );
}

/** By dish: what is planned for a day, less what its orders have taken. */
export function portionsLeft(
  planned: PlannedPortions[],
  booked: ReadonlyMap<string, number>,
): Map<string, number> {
  return new Map(
    planned.map(({ item, quantity }) => [item, Math.max(0, quantity - (booked.get(item) ?? 0))]),
  );
}

export function refuseIfBookedUp(
  lines: { item: string; name: string; quantity: number }[],
  left: ReadonlyMap<string, number> | undefined,
): Refused | null {
  const wantedOf = (item: string): number =>
    sum(lines.map((line) => (line.item === item ? line.quantity : 0)));
  const short = left && lines.find(({ item }) => wantedOf(item) > (left.get(item) ?? Infinity));
  if (!short) return null;

  return refuse(
    'sold_out',
    phrase(
      '{count, plural, =0 {{name} is sold out for that day.} other {Only # of {name} can still be ordered for that day.}}',
      { name: short.name, count: left.get(short.item) ?? 0 },
    ),
    'lines',
  );
}
