import { phrase } from '../../domain/language/phrase.js';
import { refuse } from '../../domain/refusal.js';
import { forbidden, may } from '../../domain/staff/access.js';
import type { PageRequest } from '../../platform/page.js';
import { anyoneAtLocation, atLocation, staffWith } from '../access.js';
import { useCase } from '../use-case.js';
import { followMasterMenu, refuseFollowing } from '../menu/master/follow.js';

export const listLocations = useCase(
  staffWith('read_location'),
  ({ locations }, { store }, query: PageRequest & { closed?: boolean; organisation?: string }) =>
    store.locations.list(locations, query),
);

export const readLocation = useCase(atLocation('read_location'), ({ location }) =>
  Promise.resolve(location),
);

/** What its storefront tells anyone. */
export const readPublicLocation = useCase(
  anyoneAtLocation,
  ({ location: { id, name, currency, timeZone } }) =>
    Promise.resolve({ id, name, currency, timeZone }),
);

export const closeLocation = useCase(
  atLocation('close_location'),
  async ({ location, by }, { store }) => {
    const open = [
      ...(await store.orders.openAt(location.id)),
      ...(await store.checks.openAt(location.id)),
    ];
    if (open.length > 0)
      return refuse(
        'conflict',
        phrase('Finish or cancel its open orders first; there are {count}.', {
          count: open.length,
        }),
      );
    if ((await store.orders.owingCashAt(location.id)).length > 0)
      return refuse('conflict', 'Guests are still owed cash. Hand it back at the counter first.');
    if ((await store.drawers.inUseAt(location.id)).some(({ openShift }) => openShift))
      return refuse('conflict', 'Count and close its open shifts first.');
    await store.locations.delete(location, by);
    return null;
  },
);

export const reopenLocation = useCase(
  staffWith('create_locations'),
  async ({ principal, by }, { store }, id: string) => {
    if (!may(principal, 'create_locations', id)) return forbidden('create_locations');
    const closed = await store.locations.getClosed(id);
    if (closed) {
      // The master menu may have come to be priced in another currency meanwhile.
      const stops = (await refuseFollowing(store, closed)) && { followsMasterMenu: false };
      await store.locations.save({ ...closed, ...stops }, by);
    }
    const location = await store.locations.get(id);
    if (location?.followsMasterMenu) await followMasterMenu(store, location);
    return location ?? refuse('not_found', phrase('There is no location "{id}".', { id }));
  },
);
