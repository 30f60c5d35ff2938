import {
  chooseDrawer,
  courierOf,
  NO_DRAWER,
  noSuchDrawer,
} from '../../domain/books/drawers/drawer.js';
import { phrase } from '../../domain/language/phrase.js';
import type { Order } from '../../domain/orders/order.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { screenOf, type Principal } from '../../domain/staff/access.js';
import { MAX_DRAWERS } from '../../store/books/drawers.js';
import type { Store } from '../../store/store.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

const access = atLocation('manage_location');

export const listDrawers = useCase(atLocation('take_payments'), ({ location }, { store }) =>
  store.drawers.inUseAt(location.id),
);

export const saveDrawer = useCase(
  access,
  async ({ location, by }, { store }, id: string, name: string) => {
    if (id === NO_DRAWER || courierOf(id) !== undefined)
      return refuse('invalid_request', 'Hotpass uses that id itself. Choose another.', 'drawer');
    const drawers = await store.drawers.inUseAt(location.id);
    const present = drawers.find((drawer) => drawer.id === id);
    if (!present && drawers.length >= MAX_DRAWERS)
      return refuse(
        'too_large',
        phrase('A location has at most {max} drawers.', { max: MAX_DRAWERS }),
      );
    const value = { id, locationId: location.id, name, openShift: present?.openShift ?? null };
    await store.drawers.save(value, by);
    return { value, isNew: !present };
  },
);

export const deleteDrawer = useCase(access, async ({ location, by }, { store }, id: string) => {
  const drawer = await store.drawers.get(location.id, id);
  if (!drawer) return noSuchDrawer(id, 'not_found');
  return (await store.drawers.delete(drawer, by))
    ? null
    : refuse('conflict', 'Count and close its shift first.');
});

/** The id of the drawer for cash that this caller is about to take or give, if there is one. */
export async function drawerFor(
  store: Store,
  principal: Principal | null,
  { locationId, cash = [] }: Pick<Order, 'locationId'> & Partial<Pick<Order, 'cash'>>,
  asked?: string,
): Promise<string | undefined | Refused> {
  const screenId = screenOf(principal);
  const [drawers, screen, named] = await Promise.all([
    store.drawers.inUseAt(locationId),
    screenId === undefined ? null : store.devices.get(screenId),
    asked === undefined ? null : store.drawers.get(locationId, asked),
  ]);
  const clues = { asked, screen: screen ?? undefined, earlier: cash.at(-1)?.drawer };
  const drawer = chooseDrawer(named ? [named] : drawers, clues);
  return isRefused(drawer) ? drawer : drawer?.id;
}
