import { phrase } from '../../../domain/language/phrase.js';
import { toStore } from '../../../domain/language/stored.js';
import {
  overridden,
  overrideOf,
  withoutOverrides,
  type Override,
} from '../../../domain/menu/master/local-values.js';
import type { Dish, Menu } from '../../../domain/menu/menu.js';
import { organisationKey } from '../../../domain/organisations/organisation.js';
import { isRefused, refuse, translated, type Refused } from '../../../domain/refusal.js';
import { mapPage, pageThrough, type PageRequest } from '../../../platform/page.js';
import { atLocation, inOrganisation } from '../../access.js';
import { useCase } from '../../use-case.js';
import { followMasterMenu } from './follow.js';
import { wakeMasterMenu } from './wake.js';

export const FOLLOWER_STATUSES = [
  'own_menu',
  'waiting',
  'current',
  'partial',
  'held_back',
] as const;
type FollowerStatus = (typeof FOLLOWER_STATUSES)[number];

const access = inOrganisation('manage_organisation');

export const listFollowers = useCase(
  access,
  async ({ organisation: { id: organisation }, t }, { store }, request: PageRequest) => {
    const page = await store.locations.list('all', { ...request, organisation });
    const [version, records] = await Promise.all([
      store.menus.history.latestVersion(organisationKey(organisation)),
      store.menus.followers.getMany(page.items.map(({ id }) => id)),
    ]);
    return mapPage(page, ({ id, name, followsMasterMenu }) => {
      const record = followsMasterMenu ? records.find((each) => each.locationId === id) : undefined;
      const problems = record?.problems.map((each) => translated(each, t).detail) ?? [];
      const statusOf = (): FollowerStatus => {
        if (!followsMasterMenu) return 'own_menu';
        if (record?.masterVersion !== version) return 'waiting';
        if (record.isHeldBack) return 'held_back';
        return problems.length > 0 ? 'partial' : 'current';
      };
      return { id, name, status: statusOf(), problems };
    });
  },
);

/** What the master menu's recipes can name. */
export const listSharedIngredients = useCase(
  access,
  async ({ organisation }, { store }, page: PageRequest) => {
    const found = await store.ingredients.across(await store.locations.idsOf(organisation.id));
    return pageThrough(new Map(found.map(({ ingredient }) => [ingredient.id, ingredient])), page);
  },
);

/** For once the cause of a problem is mended. */
export const publishAgain = useCase(access, async ({ organisation }, { temporal }) => {
  await wakeMasterMenu(temporal, organisation.id);
  return null;
});

export const readOverride = useCase(
  atLocation('manage_menu'),
  async ({ location }, { store }, id: string) => {
    const dish = mastersDish(await store.menus.get(location.id), id);
    return isRefused(dish) ? dish : overrideOf(dish);
  },
);

/** Null takes back all of the location's own prices for the dish. */
export const saveOverride = useCase(
  atLocation('manage_menu'),
  async ({ location, by }, { store }, id: string, override: Override | null) => {
    const present = async (): Promise<Dish | Refused> =>
      mastersDish(await store.menus.get(location.id), id);
    // A dish that was published a moment ago may still be on its way here.
    if (location.followsMasterMenu && isRefused(await present()))
      await followMasterMenu(store, location);
    const known = await present();
    if (isRefused(known)) return known;
    const edited = await store.menus.edit(location.id, {
      by,
      summary: toStore('stored|Saved the dish {name}', { name: known.name }),
      changesFor(menu) {
        const dish = mastersDish(menu, id);
        if (isRefused(dish)) return dish;
        const value = override ? overridden(dish, override) : withoutOverrides(dish);
        return [{ kind: 'dish', id, value }];
      },
    });
    return isRefused(edited) ? edited : (override ?? {});
  },
);

function mastersDish({ entries }: Menu, id: string): Dish | Refused {
  const dish = entries.dish.get(id);
  return dish?.fromMaster
    ? dish
    : refuse('not_found', phrase('No dish "{id}" comes from the master menu.', { id }));
}
