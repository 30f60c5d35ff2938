import { phrase } from '../../domain/language/phrase.js';
import { businessDayOf, endOfBusinessDay } from '../../domain/locations/business-day.js';
import { planOn } from '../../domain/menu/cycle.js';
import { refuse } from '../../domain/refusal.js';
import { pageThrough, type PageRequest } from '../../platform/page.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { setMenuTimer } from './menu-timer.js';

const access = atLocation('eighty_six');

export const listPortions = useCase(access, async ({ location }, { store }, page: PageRequest) =>
  pageThrough(await store.lastPortions.all(location.id, Date.now()), page),
);

export const readPortions = useCase(
  access,
  async ({ location }, { store }, item: string) =>
    (await store.lastPortions.get(location.id, item, Date.now())) ??
    refuse('not_found', 'This dish is not being counted.'),
);

export const countPortions = useCase(
  access,
  async ({ location, by }, { store, temporal }, item: string, left: number) => {
    const dish = (await store.menus.get(location.id)).entries.dish.get(item);
    if (!dish) return refuse('not_found', phrase('"{id}" is not on the menu.', { id: item }));
    const now = Date.now();
    const until = endOfBusinessDay(location, now);
    const isNew = !(await store.lastPortions.get(location.id, item, now));
    await store.lastPortions.set(location.id, dish, { left, until }, by);
    await setMenuTimer(temporal, location.id, until);
    return { value: { left, until }, isNew };
  },
);

export const stopCountingPortions = useCase(
  access,
  async ({ location }, { store }, item: string) => {
    const { portions } = planOn(
      await store.menuCycles.get(location.id),
      businessDayOf(location, Date.now()),
    );
    if (portions.some((planned) => planned.item === item))
      return refuse(
        'conflict',
        'Its portions are planned in the calendar. Give it a higher count instead.',
      );
    await store.lastPortions.lift(location.id, item);
    return null;
  },
);
