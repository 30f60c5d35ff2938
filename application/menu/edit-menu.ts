import { phrase } from '../../domain/language/phrase.js';
import { ingredientsOf, type Menu, type MenuChange } from '../../domain/menu/menu.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { hasImage } from '../../providers/menu/images.js';
import type { Edit, Edited } from '../../store/menu/menus.js';
import type { Store } from '../../store/store.js';
import type { Context } from '../context.js';
import { refuseIfMasters, withMarksKept } from '../../domain/menu/master/local-values.js';
import { organisationIn } from '../../domain/organisations/organisation.js';
import type { MenuOwner } from './menu-access.js';

/**
 * Edits a menu, unless a change names a station, ingredient or image that is not there, or is the
 * master menu's to make.
 */
export function editMenu(
  context: Context,
  owner: MenuOwner,
  edit: Edit,
): Promise<Edited | Refused> {
  return context.store.menus.edit(owner.id, {
    ...edit,
    async changesFor(menu) {
      const changes = await edit.changesFor(menu);
      if (isRefused(changes)) return changes;
      const masters =
        owner.followsMasterMenu && changes.map((each) => refuseIfMasters(menu, each)).find(Boolean);
      if (masters) return masters;
      return (await findStranger(context, owner, menu, changes)) ?? withMarksKept(menu, changes);
    },
  });
}

export function loadMenu({ menus }: Store, locationId: string, isDraft: boolean): Promise<Menu> {
  return isDraft ? menus.getDraft(locationId) : menus.get(locationId);
}

async function findStranger(
  { store, images }: Context,
  location: MenuOwner,
  menu: Menu,
  changes: MenuChange[],
): Promise<Refused | null> {
  // A master menu has no kitchen. Each location checks its stations and ingredients as it follows.
  const hasKitchen = organisationIn(location.id) === null;
  const ingredients = await store.ingredients.pantry(location.id);
  for (const { kind, id, value } of changes) {
    if (value === null || (kind !== 'dish' && kind !== 'group')) continue;
    const stray = ingredientsOf(menu, value).find((ingredient) => !ingredients.has(ingredient));
    if (stray && hasKitchen)
      return refuse(
        'invalid_request',
        phrase('There is no ingredient "{ingredient}", which {name} needs.', {
          ingredient: stray,
          name: value.name,
        }),
        'recipe',
      );
    if (kind === 'group') continue;

    // A station that was removed must not stand in the way of an unrelated change to its dishes.
    const before = menu.entries.dish.get(id);
    const known = [
      null,
      before?.station,
      ...(before?.otherStations ?? []),
      ...location.stations.map((station) => station.id),
    ];
    const station = [value.station, ...value.otherStations].find((each) => !known.includes(each));
    if (station && hasKitchen)
      return refuse(
        'invalid_request',
        phrase('{location} has no station "{station}".', { location: location.name, station }),
        'station',
      );
    if (
      value.image !== null &&
      value.image !== before?.image &&
      !(await hasImage(images.files, value.image))
    ) {
      return refuse(
        'invalid_request',
        phrase('There is no image "{image}". Upload it first.', { image: value.image }),
        'image',
      );
    }
  }
  return null;
}
