import type { Location } from '../../domain/locations/location.js';
import { organisationKey } from '../../domain/organisations/organisation.js';
import { isRefused, refuse } from '../../domain/refusal.js';
import { atLocation, inOrganisation, type Access, type Caller } from '../access.js';

/** What has a menu: a location, or an organisation under its `organisationKey`. */
export type MenuOwner = Pick<
  Location,
  'id' | 'name' | 'organisation' | 'currency' | 'stations' | 'followsMasterMenu'
>;

export const forMasterMenu = inOrganisation('manage_organisation');
const forLocation = atLocation('manage_menu');

/** For a use case that works alike on a location's menu and, where the path names an organisation, on its master menu. */
export const atMenu: Access<Caller & { owner: MenuOwner }> = {
  who: forLocation.who,
  async admit(visitor) {
    if (visitor.params.organisation === undefined) {
      const granted = await forLocation.admit(visitor);
      return isRefused(granted) ? granted : { ...granted, owner: granted.location };
    }
    const granted = await forMasterMenu.admit(visitor);
    if (isRefused(granted)) return granted;
    const { id, name } = granted.organisation;
    const locations: Location[] = [];
    for await (const location of visitor.store.locations.all(id)) locations.push(location);
    const model = locations.find(({ followsMasterMenu }) => followsMasterMenu) ?? locations[0];
    const owner = {
      id: organisationKey(id),
      name,
      organisation: id,
      currency: model?.currency ?? NO_CURRENCY,
      stations: locations.flatMap(({ stations }) => stations),
    };
    return { ...granted, owner };
  },
};

/** ISO 4217's own code for none. */
export const NO_CURRENCY = 'XXX';

export const CURRENCY_NEEDED = refuse(
  'conflict',
  'Add a location first. The master menu is priced in its locations’ currency.',
);
