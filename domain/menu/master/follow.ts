import { phrase, type Phrase } from '../../language/phrase.js';
import type { Location } from '../../locations/location.js';
import { merge } from '../../merge.js';
import { applyChanges } from '../changes.js';
import {
  allGroupsOf,
  categoryNamed,
  ENTRY_KINDS,
  ingredientsOf,
  type Dish,
  type Menu,
  type MenuChange,
} from '../menu.js';
import {
  localValuesOf,
  overridden,
  overrideOf,
  withLocalValues,
  type Entry,
} from './local-values.js';

export interface Following {
  changes: MenuChange[];
  /** What could not be done, and why. */
  problems: Phrase[];
}

interface Follower {
  menu: Menu;
  stations: Location['stations'];
  ingredients: { has: (id: string) => boolean };
}

/** Brings a location's menu in line with the master menu. Its own entries and local values stay. */
export function follow(master: Menu, follower: Follower): Following {
  const taken = takeEntries(master, follower);
  const removed = removeEntries(master, applyChanges(follower.menu, taken.changes));
  return {
    changes: [...taken.changes, ...removed.changes],
    problems: [...taken.problems, ...removed.problems, ...namesakes(master, follower.menu)],
  };
}

function takeEntries(master: Menu, follower: Follower): Following {
  const { menu } = follower;
  const following: Following = { changes: [], problems: [] };
  // Dishes name their category, so the master's takes the place of a local one of the same name.
  for (const { id, name } of master.entries.category.values()) {
    const namesake = categoryNamed(menu, name);
    if (namesake && !master.entries.category.has(namesake.id) && namesake.id !== id)
      following.changes.push({ kind: 'category', id: namesake.id, value: null });
  }
  for (const kind of ENTRY_KINDS)
    for (const [id, entry] of master.entries[kind]) {
      const present = menu.entries[kind].get(id);
      const problem = whyNotTaken(master, entry, present, follower);
      if (problem) following.problems.push(problem);
      else
        following.changes.push({
          kind,
          id,
          value: inherited(entry, present, follower),
        } as MenuChange);
    }
  return following;
}

/** Both stay, since they may be different dishes, but a guest could not tell them apart. */
function namesakes(master: Menu, menu: Menu): Phrase[] {
  const nameOf = ({ name, category }: Dish): string => `${category ?? ''}/${name}`.toLowerCase();
  const isOffered = ({ id, hidden }: Dish): boolean =>
    !(menu.entries.dish.get(id)?.hidden ?? hidden);
  const names = new Set([...master.entries.dish.values()].filter(isOffered).map(nameOf));
  return [...menu.entries.dish.values()]
    .filter(({ id, fromMaster, hidden }) => !fromMaster && !hidden && !master.entries.dish.has(id))
    .filter((dish) => names.has(nameOf(dish)))
    .map(({ name }) =>
      phrase('{name} is on its menu twice. Delete or hide one of them.', { name }),
    );
}

function whyNotTaken(
  master: Menu,
  entry: Entry,
  present: Entry | undefined,
  { ingredients }: Follower,
): Phrase | null {
  const { name } = entry;
  // A category is only a heading, which the master's may as well rename.
  const isCategory = 'position' in entry && !('recipe' in entry);
  const isOwn = present && !present.fromMaster && !isCategory;
  if (isOwn && present.name.toLowerCase() !== name.toLowerCase())
    return phrase('{name} has the same id as {own}, which is this location’s own.', {
      name,
      own: present.name,
    });
  if (!('recipe' in entry || 'options' in entry)) return null;
  const ingredient = ingredientsOf(master, entry).find((id) => !ingredients.has(id));
  return ingredient === undefined
    ? null
    : phrase('There is no ingredient "{ingredient}", which {name} needs.', { ingredient, name });
}

function inherited(entry: Entry, present: Entry | undefined, { stations }: Follower): Entry {
  const fitted = 'recipe' in entry ? atStations(entry, stations) : entry;
  const given = localValuesOf(fitted);
  const fromMaster = { given, pinned: [] };
  const marked = { ...fitted, fromMaster };
  if (!present) return marked;

  // An entry that was here before the master's keeps whatever it has differently, but not its place.
  const before = present.fromMaster?.given ?? {
    ...given,
    position: localValuesOf(present).position,
  };
  const merged = withLocalValues<Entry>(marked, merge(before, localValuesOf(present), given));
  if (!('recipe' in merged && 'recipe' in present)) return merged;
  return overridden(merged, overrideOf({ fromMaster, ...present }));
}

function atStations(dish: Dish, stations: Follower['stations']): Dish {
  const isHere = (id: string | null): boolean => stations.some((station) => station.id === id);
  return {
    ...dish,
    station: isHere(dish.station) ? dish.station : null,
    otherStations: dish.otherStations.filter(isHere),
  };
}

/** What the master menu has lost goes, unless something that stays here is made with it. */
function removeEntries(master: Menu, menu: Menu): Following {
  const gone = ENTRY_KINDS.flatMap((kind) =>
    [...menu.entries[kind].values()]
      .filter(({ id, fromMaster }) => fromMaster && !master.entries[kind].has(id))
      .map((entry: Entry) => ({ kind, entry })),
  );
  if (gone.length === 0) return { changes: [], problems: [] };
  const users = usersIn(menu, new Set(gone.map(({ entry }) => entry)));

  const following: Following = { changes: [], problems: [] };
  for (const { kind, entry } of gone) {
    const { id, name } = entry;
    const user = users.get(`${kind}:${kind === 'category' ? name : id}`);
    if (user === undefined) following.changes.push({ kind, id, value: null });
    else if (kind === 'category')
      following.changes.push({
        kind,
        id,
        value: { ...entry, fromMaster: undefined },
      } as MenuChange);
    else {
      if ('recipe' in entry)
        following.changes.push({ kind: 'dish', id, value: { ...entry, hidden: true } });
      following.problems.push(
        phrase('{name} was not deleted, because {user} is made with it.', { name, user }),
      );
    }
  }
  return following;
}

/** For each entry that a staying dish or group needs, such as `dish:fries`, the name of one that does. */
function usersIn(menu: Menu, leaving: Set<Entry>): Map<string, string> {
  const users = new Map<string, string>();
  const { dish: dishes, group: groups } = menu.entries;
  // A set is iterated to its end even as it grows: a dish that is kept for a meal needs its groups.
  const staying = new Set(
    [...dishes.values(), ...groups.values()].filter((each) => !leaving.has(each)),
  );
  for (const user of staying) {
    const isDish = 'recipe' in user;
    const used = allGroupsOf(menu, isDish ? user : { modifierGroups: [user] });
    const parts = [...(isDish ? user.components : []), ...used.flatMap(({ options }) => options)];
    for (const part of parts.flatMap(({ item }) => dishes.get(item ?? '') ?? [])) {
      users.set(`dish:${part.id}`, user.name);
      staying.add(part);
    }
    for (const group of used.filter((each) => groups.get(each.id) === each))
      users.set(`group:${group.id}`, user.name);
    if (isDish && user.category !== null) users.set(`category:${user.category}`, user.name);
  }
  return users;
}
