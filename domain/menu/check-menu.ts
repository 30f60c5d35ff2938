import { phrase, type Phrase } from '../language/phrase.js';
import { LIMITS } from '../limits.js';
import { refuse, type Refused } from '../refusal.js';
import { barcodesOf } from './barcodes.js';
import {
  allGroupsOf,
  ENTRY_KINDS,
  groupsOf,
  type Dish,
  type EntryKind,
  type Menu,
  type ModifierGroup,
} from './menu.js';

const MOST: Record<EntryKind, number> = {
  dish: LIMITS.dishesPerLocation,
  category: 1000,
  group: 1000,
  priceRule: 100,
};
export const MAX_NESTING = 3;
const MAX_OPTIONS_PER_DISH = 500;

/** Whether a whole menu holds together. Every way of changing a menu passes through here. */
export function checkMenu(menu: Menu): Refused | null {
  for (const kind of ENTRY_KINDS) {
    const most = MOST[kind];
    if (menu.entries[kind].size > most)
      return refuse(
        'too_large',
        phrase(
          'A location has at most {most} {kind, select, dish {dishes} category {categories} group {shared modifier groups} other {price rules}}.',
          { most, kind },
        ),
      );
  }
  const twice = repeated([...menu.entries.category.values()].map(({ name }) => name));
  if (twice !== undefined)
    return refuse(
      'invalid_request',
      phrase('There is already a category "{name}".', { name: twice }),
      'name',
    );

  const barcode = repeated([...menu.entries.dish.values()].flatMap(barcodesOf));
  if (barcode !== undefined)
    return refuse(
      'invalid_request',
      phrase('The barcode {barcode} is on the menu twice.', { barcode }),
      'barcodes',
    );

  for (const group of menu.entries.group.values()) {
    const fault = faultOfGroups(menu, { modifierGroups: [group] }, `"${group.name}"`);
    if (fault) return refuse('invalid_request', fault, 'options');
  }
  for (const dish of menu.entries.dish.values()) {
    const fault = faultOfGroups(menu, dish, dish.name);
    if (fault) return refuse('invalid_request', fault, 'modifierGroups');
    const part = dish.components
      .map(({ item }) => faultOfPart(menu, item, dish.name))
      .find(Boolean);
    if (part) return refuse('invalid_request', part, 'components');
  }
  return null;
}

function faultOfGroups(
  menu: Menu,
  owner: Pick<Dish, 'modifierGroups'>,
  name: string,
): Phrase | undefined {
  if (owner.modifierGroups.length === 0) return undefined;
  const groups = allGroupsOf(menu, owner);
  const options = groups.flatMap((group) => group.options);
  if (options.length > MAX_OPTIONS_PER_DISH)
    return phrase('{name} has more than {most} options.', { name, most: MAX_OPTIONS_PER_DISH });

  for (const use of [owner, ...options].flatMap(({ modifierGroups }) => modifierGroups)) {
    if ('shared' in use && !menu.entries.group.has(use.shared))
      return phrase('{name} needs the shared modifier group "{id}".', { name, id: use.shared });
  }
  if (isNestedTooDeep(menu, owner))
    return phrase('{name} nests its options more than {most} deep.', { name, most: MAX_NESTING });
  const group = repeated(groups.map(({ id }) => id));
  if (group !== undefined)
    return phrase('{name} has two modifier groups with the id "{id}".', { name, id: group });
  const option = repeated(options.map(({ id }) => id));
  if (option !== undefined)
    return phrase('{name} has two options with the id "{id}".', { name, id: option });
  return [
    ...groups.map((each) => faultOfLimits(each, name)),
    ...options.map(({ item }) => (item === null ? undefined : faultOfPart(menu, item, name))),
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

function faultOfLimits(
  { name: group, min, max, options }: ModifierGroup,
  name: string,
): Phrase | undefined {
  if (min > max)
    return phrase('{name} has a minimum above its maximum in "{group}".', { name, group });
  const defaults = options.filter((option) => option.isDefault).length;
  return defaults > max
    ? phrase('{name} has more defaults in "{group}" than may be chosen.', { name, group })
    : undefined;
}

function faultOfPart(menu: Menu, item: string, name: string): Phrase | undefined {
  const part = menu.entries.dish.get(item);
  if (!part) return phrase('{name} needs the dish "{id}".', { name, id: item });
  const isMeal =
    part.components.length > 0 ||
    allGroupsOf(menu, part).some(({ options }) => options.some((option) => option.item !== null));
  return isMeal
    ? phrase('{name} cannot be made of {part}, which is a meal itself.', { name, part: part.name })
    : undefined;
}

export function repeated(values: string[]): string | undefined {
  const seen = new Set<string>();
  return values.find((value) => seen.size === seen.add(value).size);
}
