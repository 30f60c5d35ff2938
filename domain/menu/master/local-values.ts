import { phrase } from '../../language/phrase.js';
import { isSame } from '../../merge.js';
import { refuse, type Refused } from '../../refusal.js';
import type { Dish, EntryKind, LocalValues, Menu, MenuChange, MenuEntries } from '../menu.js';

export type Entry = MenuEntries[EntryKind];

export interface Override {
  price?: number;
  hidden?: boolean;
}

export function localValuesOf(entry: Entry): LocalValues {
  if (!('position' in entry)) return {};
  if (!('price' in entry)) return { position: entry.position };
  const { price, hidden, position, station, otherStations } = entry;
  const variants = entry.variants.map(({ id, price }) => ({ id, price }));
  return { price, hidden, position, station, otherStations, variants };
}

export function withLocalValues<Kind extends Entry>(
  entry: Kind,
  { variants: prices, ...values }: LocalValues,
): Kind {
  if (!('variants' in entry)) return { ...entry, ...values };
  const variants = entry.variants.map((variant) => ({
    ...variant,
    ...prices?.find(({ id }) => id === variant.id),
  }));
  return { ...entry, ...values, variants };
}

/** Only following the master menu can mark an entry as the master's, or take the mark off. */
export function withMarksKept(menu: Menu, changes: MenuChange[]): MenuChange[] {
  return changes.map((change) => {
    if (!change.value) return change;
    const { fromMaster: _sent, ...value } = change.value;
    const fromMaster = menu.entries[change.kind].get(change.id)?.fromMaster;
    return { ...change, value: fromMaster ? { ...value, fromMaster } : value } as MenuChange;
  });
}

/** For a change at a following location, which the next publication would undo. */
export function refuseIfMasters(menu: Menu, { kind, id, value }: MenuChange): Refused | null {
  const before = menu.entries[kind].get(id);
  if (!before?.fromMaster) return null;
  const { name, fromMaster } = before;
  if (value && isSame(withLocalValues(before, localValuesOf(value)), { ...value, fromMaster }))
    return null;
  return refuse(
    'conflict',
    phrase(
      kind === 'dish'
        ? '{name} comes from the master menu. Here you can change its prices and station, or hide it.'
        : '{name} comes from the master menu, and is changed there.',
      { name },
    ),
  );
}

/** What a dish of the master menu has here that the master menu cannot change. */
export function overrideOf(dish: Dish): Override {
  const isOwn = (field: keyof Override): boolean =>
    dish.fromMaster !== undefined &&
    (dish.fromMaster.pinned.includes(field) || dish[field] !== dish.fromMaster.given[field]);
  return {
    ...(isOwn('price') && { price: dish.price }),
    ...(isOwn('hidden') && { hidden: dish.hidden }),
  };
}

/** What the override leaves out goes back to the master menu's. */
export function overridden(dish: Dish, { price, hidden }: Override): Dish {
  const given = dish.fromMaster?.given ?? {};
  return {
    ...dish,
    price: price ?? given.price ?? dish.price,
    hidden: hidden ?? given.hidden ?? dish.hidden,
    fromMaster: { given, pinned: fieldsIn({ price, hidden }) },
  };
}

/** Takes back the prices of its sizes too, which an override does not name. */
export function withoutOverrides(dish: Dish): Dish {
  return withLocalValues(overridden(dish, {}), { variants: dish.fromMaster?.given.variants });
}

function fieldsIn(override: Override): (keyof Override)[] {
  return (['price', 'hidden'] as const).filter((field) => override[field] !== undefined);
}
