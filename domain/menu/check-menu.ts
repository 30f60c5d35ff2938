import { LIMITS } from '../limits.js';
import { refuse, type Refused } from '../refusal.js';
import {
  allGroupsOf,
  ENTRY_KINDS,
  groupsOf,
  type Dish,
  type EntryKind,
  type Menu,
  type ModifierGroup,
} from './menu.js';

const MOST: Record<EntryKind, [number, string]> = {
  dish: [LIMITS.dishesPerLocation, 'dishes'],
  category: [1000, 'categories'],
  group: [1000, 'shared modifier groups'],
  priceRule: [100, 'price rules'],
};
export const MAX_NESTING = 3;
const MAX_OPTIONS_PER_DISH = 500;

/** Whether a whole menu holds together. Every way of changing a menu passes through here. */
export function checkMenu(menu: Menu): Refused | null {
  for (const kind of ENTRY_KINDS) {
    const [most, noun] = MOST[kind];
    if (menu.entries[kind].size > most)
      return refuse('too_large', `A location has at most ${most} ${noun}.`);
  }
  const twice = repeated([...menu.entries.category.values()].map(({ name }) => name));
  if (twice !== undefined)
    return refuse('invalid_request', `There is already a category "${twice}".`, 'name');

  for (const group of menu.entries.group.values()) {
    const fault = faultOfGroups(menu, { modifierGroups: [group] });
    if (fault) return refuse('invalid_request', `"${group.name}" ${fault}.`, 'options');
  }
  for (const dish of menu.entries.dish.values()) {
    const fault = faultOfGroups(menu, dish);
    if (fault) return refuse('invalid_request', `${dish.name} ${fault}.`, 'modifierGroups');
    const part = dish.components.map(({ item }) => faultOfPart(menu, item)).find(Boolean);
    if (part) return refuse('invalid_request', `${dish.name} ${part}.`, 'components');
  }
  return null;
}

function faultOfGroups(menu: Menu, owner: Pick<Dish, 'modifierGroups'>): string | undefined {
  if (owner.modifierGroups.length === 0) return undefined;
  const groups = allGroupsOf(menu, owner);
  const options = groups.flatMap((group) => group.options);
  if (options.length > MAX_OPTIONS_PER_DISH) return `has more than ${MAX_OPTIONS_PER_DISH} options`;

  for (const use of [owner, ...options].flatMap(({ modifierGroups }) => modifierGroups)) {
    if ('shared' in use && !menu.entries.group.has(use.shared))
      return `needs the shared modifier group "${use.shared}"`;
  }
  if (isNestedTooDeep(menu, owner)) return `nests its options more than ${MAX_NESTING} deep`;
  const group = repeated(groups.map(({ id }) => id));
  if (group !== undefined) return `has two modifier groups with the id "${group}"`;
  const option = repeated(options.map(({ id }) => id));
  if (option !== undefined) return `has two options with the id "${option}"`;
  return [
    ...groups.map(faultOfLimits),
    ...options.map(({ item }) => (item === null ? undefined : faultOfPart(menu, item))),
  ].find(Boolean);
}

/** This also catches a shared group that leads back to itself. */
function isNestedTooDeep(menu: Menu, owner: Pick<Dish, 'modifierGroups'>): boolean {
  let level = groupsOf(menu, owner);
  for (let depth = 0; depth < MAX_NESTING; depth++) {
    level = [
      ...new Set(
        level.flatMap(({ options }) => options.flatMap((option) => groupsOf(menu, option))),
      ),
    ];
  }
  return level.length > 0;
}

function faultOfLimits({ name, min, max, options }: ModifierGroup): string | undefined {
  if (min > max) return `has a minimum above its maximum in "${name}"`;
  const defaults = options.filter((option) => option.isDefault).length;
  return defaults > max ? `has more defaults in "${name}" than may be chosen` : undefined;
}

function faultOfPart(menu: Menu, item: string): string | undefined {
  const part = menu.entries.dish.get(item);
  if (!part) return `needs the dish "${item}"`;
  const isMeal =
    part.components.length > 0 ||
    allGroupsOf(menu, part).some(({ options }) => options.some((option) => option.item !== null));
  return isMeal ? `cannot be made of ${part.name}, which is a meal itself` : undefined;
}

export function repeated(values: string[]): string | undefined {
  const seen = new Set<string>();
  return values.find((value) => seen.size === seen.add(value).size);
}
