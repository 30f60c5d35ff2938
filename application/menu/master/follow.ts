import { phrase, type Phrase } from '../../../domain/language/phrase.js';
import { toStore } from '../../../domain/language/stored.js';
import type { Location } from '../../../domain/locations/location.js';
import { follow } from '../../../domain/menu/master/follow.js';
import { ingredientsOf, type Menu } from '../../../domain/menu/menu.js';
import { organisationKey } from '../../../domain/organisations/organisation.js';
import { explained, isRefused, phraseOf, refuse, type Refused } from '../../../domain/refusal.js';
import { SYSTEM } from '../../../domain/staff/access.js';
import type { Store } from '../../../store/store.js';

const MAX_PROBLEMS = 20;
/** Each further version also wakes the master menu's workflow, so this need not go on for ever. */
const MAX_ROUNDS = 3;

/** Brings one location up to the latest master menu, and records what it could not take. Safe to repeat. */
export async function followMasterMenu(store: Store, location: Location): Promise<void> {
  const key = organisationKey(location.organisation);
  // Another process may take a newer version meanwhile, which this one must not leave undone.
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const master = await store.menus.get(key);
    await takeVersion(store, location, master);
    if ((await store.menus.history.latestVersion(key)) === master.version) return;
  }
}

/** The master menu's prices have no currency of their own, so its followers must share one. */
export async function refuseFollowing(store: Store, location: Location): Promise<Refused | null> {
  if (!location.followsMasterMenu) return null;
  for await (const { id, name, currency, followsMasterMenu } of store.locations.all(
    location.organisation,
  )) {
    if (!followsMasterMenu || id === location.id) continue;
    if (currency === location.currency) return null;
    const why = phrase('The master menu is priced in {currency}, as {name} is.', {
      currency,
      name,
    });
    return refuse('conflict', why, 'followsMasterMenu');
  }
  return null;
}

async function takeVersion(store: Store, location: Location, master: Menu): Promise<void> {
  const ingredients = await stockedFor(store, location, master);
  let problems: Phrase[] = [];
  const edited = await store.menus.edit(location.id, {
    by: SYSTEM,
    summary: toStore('stored|Took version {version} of the master menu', {
      version: master.version,
    }),
    isFromMaster: true,
    changesFor(menu) {
      const following = follow(master, { menu, stations: location.stations, ingredients });
      problems = following.problems;
      return following.changes;
    },
  });
  const all = isRefused(edited) ? [phraseOf(edited.refusal), ...problems] : problems;
  await store.menus.followers.save({
    locationId: location.id,
    masterVersion: master.version,
    isHeldBack: isRefused(edited),
    problems: all.slice(0, MAX_PROBLEMS).map(explained),
  });
}

/** The location's ingredients, once it has a copy, with no stock, of each that it lacks and a sister location has. */
async function stockedFor(store: Store, location: Location, master: Menu): Promise<Set<string>> {
  const users = [...master.entries.dish.values(), ...master.entries.group.values()];
  const needed = [...new Set(users.flatMap((user) => ingredientsOf(master, user)))];
  const read = async (): Promise<Set<string>> =>
    new Set((await store.ingredients.pantry(location.id)).keys());
  const stocked = await read();
  const lacking = needed.filter((id) => !stocked.has(id));
  if (lacking.length === 0) return stocked;

  const sisters = await store.locations.idsOf(location.organisation);
  const found = await store.ingredients.across(sisters, lacking);
  for (const sister of new Set(found.map(({ locationId }) => locationId))) {
    const ids = found
      .filter(({ locationId }) => locationId === sister)
      .map(({ ingredient }) => ingredient.id);
    await store.ingredients.copy(sister, location.id, ids, SYSTEM);
  }
  return read();
}
