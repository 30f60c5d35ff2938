import { phrase } from '../language/phrase.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import type { Pantry } from '../stock/ingredient.js';
import { allergensIn } from '../stock/prepared.js';
import { combine, type Allergen } from './allergens.js';
import { groupsOf, type Dish, type Menu, type ModifierGroup, type Option } from './menu.js';

export interface Choice {
  option: Option;
  /** The choice that led to this one's group. */
  under: Choice | null;
  /** Set if the basket named it with its parents, as in `side/large`. */
  path?: string;
}

/** Defaults of nested groups can multiply. */
const MAX_CHOICES = 500;

/**
 * With no `ids` at all, every group gets its defaults. Otherwise the ids are the whole choice, and
 * defaults only fill a required group that they leave empty. A group that two chosen options share
 * is asked for each: `PARENT/OPTION` answers for one of them, and a plain id for all the others.
 */
export function chooseOptions(
  menu: Menu,
  dish: Dish,
  ids: string[] | undefined,
  field: string,
): Choice[] | Refused {
  const chosen: Choice[] = [];
  const used = new Set<string>();
  const asked = groupsOf(menu, dish).map((group) => ({
    group,
    under: null as Choice | null,
    prefix: '',
  }));
  // An array is iterated to its end even as it grows.
  for (const { group, under, prefix } of asked) {
    const isOwn = (id: string): boolean =>
      group.options.some((option) => prefix + option.id === id);
    const own = ids?.filter((id) => prefix !== '' && isOwn(id)) ?? [];
    const named = own.length > 0 ? own.map((id) => id.slice(prefix.length)) : ids;
    const options = pick(group, named, dish.name, field);
    if (isRefused(options)) return options;
    for (const option of options) {
      const path = prefix + option.id;
      const choice = { option, under, ...(own.length > 0 && { path }) };
      chosen.push(choice);
      used.add(choice.path ?? option.id);
      for (const nested of groupsOf(menu, option))
        asked.push({ group: nested, under: choice, prefix: `${path}/` });
    }
    if (chosen.length > MAX_CHOICES)
      return refuse(
        'invalid_request',
        phrase('A dish takes at most {most} options in all.', { most: MAX_CHOICES }),
        field,
      );
  }

  const stray = ids?.find((id) => !used.has(id));
  return stray === undefined
    ? chosen
    : refuse(
        'invalid_request',
        phrase('"{id}" is not an option of {dish}.', { id: stray, dish: dish.name }),
        field,
      );
}

function pick(
  group: ModifierGroup,
  ids: string[] | undefined,
  dish: string,
  field: string,
): Option[] | Refused {
  const named = ids?.flatMap((id) => group.options.filter((option) => option.id === id));
  const picks =
    named && (named.length > 0 || group.min === 0)
      ? named
      : group.options.filter((option) => option.isDefault);
  if (picks.length < group.min)
    return refuse(
      'invalid_request',
      phrase('Choose at least {min} of "{group}" for {dish}.', {
        min: group.min,
        group: group.name,
        dish,
      }),
      field,
    );
  if (picks.length > group.max)
    return refuse(
      'invalid_request',
      phrase('Choose at most {max} of "{group}" for {dish}.', {
        max: group.max,
        group: group.name,
        dish,
      }),
      field,
    );
  return picks;
}

/**
 * What a dish comes with inside a meal, where the guest is not asked its own required groups: their
 * defaults. With no default the cook chooses, so any of the group's allergens may be there.
 */
export function unaskedOf(
  { menu, pantry }: { menu: Menu; pantry: Pantry },
  dish: Dish,
  asked: ModifierGroup[],
): { options: Option[]; allergens: Allergen[] } {
  const groups = groupsOf(menu, dish).filter((group) => group.min > 0 && !asked.includes(group));
  const defaults = groups.map(({ options }) => options.filter((option) => option.isDefault));
  const possible = groups.flatMap(({ options }, index) =>
    defaults[index]?.length ? defaults[index] : options,
  );
  return {
    options: defaults.flat(),
    allergens: combine(possible.map((option) => allergensOf(pantry, option))),
  };
}

export function allergensOf(pantry: Pantry, { allergens, effect, recipe }: Option): Allergen[] {
  return combine([allergens, effect === 'add' ? allergensIn(pantry, recipe) : []]);
}
