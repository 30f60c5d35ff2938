import { isSame } from '../merge.js';
import {
  categoryNamed,
  ENTRY_KINDS,
  nextPosition,
  type Category,
  type EntryKind,
  type Menu,
  type MenuChange,
  type MenuEntries,
} from './menu.js';
import { uniqueSlug } from './slug.js';

export const EMPTY_MENU: Menu = {
  version: 0,
  entries: { dish: new Map(), category: new Map(), group: new Map(), priceRule: new Map() },
};

export function applyChanges(menu: Menu, changes: readonly MenuChange[]): Menu {
  const changed = <Kind extends EntryKind>(kind: Kind): ReadonlyMap<string, MenuEntries[Kind]> => {
    const own = changes.filter(
      (change): change is MenuChange & MenuChange<Kind> => change.kind === kind,
    );
    if (own.length === 0) return menu.entries[kind];
    const entries = new Map(menu.entries[kind]);
    for (const { id, value } of own as MenuChange<Kind>[]) {
      if (value) entries.set(id, value);
      else entries.delete(id);
    }
    return entries;
  };
  const entries = {
    dish: changed('dish'),
    category: changed('category'),
    group: changed('group'),
    priceRule: changed('priceRule'),
  };
  return { version: menu.version, entries };
}

/** What turns one menu into another, with nothing in it that changes nothing. */
export function changesBetween(before: Menu, after: Menu): MenuChange[] {
  return ENTRY_KINDS.flatMap((kind) => changesOfKind(kind, before, after));
}

/**
 * Applies changes and what follows from them. Dishes and price rules name their category, so they
 * follow its renaming or deletion, and a category that a dish names comes into being.
 */
export function edit(menu: Menu, changes: readonly MenuChange[]): Menu {
  const edited = applyChanges(menu, changes);
  const followed = applyChanges(edited, followCategories(menu, edited));
  return applyChanges(followed, missingCategories(followed));
}

/** Only the fields that differ, where there is both a before and an after. */
export function differenceBetween(
  before: object | null,
  after: object | null,
): { before: object | null; after: object | null } {
  if (!before || !after) return { before, after };
  const unlike = (own: object, other: object): object => {
    const fields = new Map(Object.entries(other));
    return Object.fromEntries(
      Object.entries(own).filter(([key, value]) => !isSame(value, fields.get(key))),
    );
  };
  return { before: unlike(before, after), after: unlike(after, before) };
}

function changesOfKind<Kind extends EntryKind>(
  kind: Kind,
  before: Menu,
  after: Menu,
): MenuChange<Kind>[] {
  const [old, now] = [before.entries[kind], after.entries[kind]];
  if (old === now) return [];
  return [...new Set([...now.keys(), ...old.keys()])]
    .filter((id) => !isSame(old.get(id), now.get(id)))
    .map((id) => ({ kind, id, value: now.get(id) ?? null }));
}

/** The new name of each category name that is gone. Null where the category was deleted. */
export function renamedCategories(before: Menu, after: Menu): Map<string | null, string | null> {
  const renamed = new Map<string | null, string | null>();
  for (const { id, name } of before.entries.category.values()) {
    if (!categoryNamed(after, name))
      renamed.set(name, after.entries.category.get(id)?.name ?? null);
  }
  return renamed;
}

function followCategories(before: Menu, after: Menu): MenuChange[] {
  const renamed = renamedCategories(before, after);
  const dishes = [...after.entries.dish.values()]
    .filter((dish) => renamed.has(dish.category))
    .map((dish): MenuChange => ({
      kind: 'dish',
      id: dish.id,
      value: { ...dish, category: renamed.get(dish.category) ?? null },
    }));
  // A rule keeps the name of a deleted category: with none left it would be for every dish.
  const rules = [...after.entries.priceRule.values()].map((rule): MenuChange => {
    const categories = rule.categories.map((name) => renamed.get(name) ?? name);
    return { kind: 'priceRule', id: rule.id, value: { ...rule, categories } };
  });
  return [...dishes, ...rules];
}

function missingCategories(menu: Menu): MenuChange[] {
  const categories = new Map<string, Category>(menu.entries.category);
  const names = new Set([...categories.values()].map(({ name }) => name));
  const changes: MenuChange[] = [];
  let position = nextPosition(categories);
  for (const { category: name } of menu.entries.dish.values()) {
    if (name === null || names.has(name)) continue;
    const value = { id: uniqueSlug(name, categories), name, position: position++, hours: null };
    names.add(name);
    categories.set(value.id, value);
    changes.push({ kind: 'category', id: value.id, value });
  }
  return changes;
}
