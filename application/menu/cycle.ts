import { businessDayOf } from '../../domain/locations/business-day.js';
import { checkCycle, planOn, type MenuCycle } from '../../domain/menu/cycle.js';
import type { Shop } from '../../domain/menu/shop.js';
import { isSame } from '../../domain/merge.js';
import { refuse } from '../../domain/refusal.js';
import type { Actor } from '../../domain/staff/access.js';
import type { Store } from '../../store/store.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { countDown } from './planned-portions.js';

const access = atLocation('manage_menu');

export const readCycle = useCase(
  access,
  async ({ location }, { store }) =>
    (await store.menuCycles.get(location.id)) ?? refuse('not_found', 'This menu has no cycle.'),
);

export const saveCycle = useCase(access, async ({ location, by }, { store }, cycle: MenuCycle) => {
  const [menu, before] = await Promise.all([
    store.menus.get(location.id),
    store.menuCycles.get(location.id),
  ]);
  const refused = checkCycle(cycle, menu, before);
  if (refused) return refused;
  await replace(store, { location, menu }, before, cycle, by);
  return { value: cycle, isNew: before === null };
});

export const deleteCycle = useCase(access, async ({ location, by }, { store }) => {
  const [menu, before] = await Promise.all([
    store.menus.get(location.id),
    store.menuCycles.get(location.id),
  ]);
  if (before) await replace(store, { location, menu }, before, null, by);
  return null;
});

/** Today's counters follow what has changed. One that the kitchen has corrected otherwise stays. */
async function replace(
  store: Store,
  { location, menu }: Pick<Shop, 'location' | 'menu'>,
  before: MenuCycle | null,
  after: MenuCycle | null,
  by: Actor,
): Promise<void> {
  const now = Date.now();
  const day = businessDayOf(location, now);
  const [old, planned] = [planOn(before, day).portions, planOn(after, day).portions];
  await store.menuCycles.save(location.id, after, menu.version, by);

  const changed = planned.filter((portions) => !old.some((each) => isSame(each, portions)));
  if (changed.length > 0) await countDown(store, { location, menu, day, now }, changed, by);
  for (const { item } of old.filter((each) => !planned.some(({ item }) => item === each.item)))
    await store.lastPortions.lift(location.id, item);
}
