import { endOfBusinessDay, type Clock } from '../../domain/locations/business-day.js';
import { isOff, type EightySix } from '../../domain/menu/eighty-six.js';
import { allGroupsOf, type Menu } from '../../domain/menu/menu.js';
import { refuse } from '../../domain/refusal.js';
import { HOUR } from '../../domain/time.js';
import { pageThrough, type PageRequest } from '../../platform/page.js';
import { phrase } from '../../domain/language/phrase.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { setMenuTimer } from './menu-timer.js';

type Subject = Pick<EightySix, 'kind' | 'id'>;

interface Terms extends Pick<EightySix, 'reason' | 'keepOrders'> {
  /** `hour`, `day`, `lifted` or a time. */
  until: string;
}

const access = atLocation('eighty_six');

export const listEightySixes = useCase(
  access,
  async ({ location }, { store }, page: PageRequest) => {
    const entries = await store.eightySixes.inForce(location.id, Date.now());
    return pageThrough(new Map(entries.map((entry) => [`${entry.kind}:${entry.id}`, entry])), page);
  },
);

export const readEightySix = useCase(
  access,
  async ({ location }, { store }, { kind, id }: Subject) => {
    const entries = await store.eightySixes.inForce(location.id, Date.now());
    const entry = entries.find((each) => each.kind === kind && each.id === id);
    return entry ?? refuse('not_found', 'This is not 86ed.');
  },
);

export const saveEightySix = useCase(
  access,
  async ({ location, by }, { store, temporal }, { kind, id }: Subject, terms: Terms) => {
    if (!isOnMenu(await store.menus.get(location.id), { kind, id }))
      return refuse('not_found', phrase('"{id}" is not on the menu.', { id }));
    const at = Date.now();
    const until = endOf(terms.until, at, location);
    if (until !== null && until <= at)
      return refuse('invalid_request', 'That time has passed.', 'until');

    const isNew = !isOff(await store.eightySixes.inForce(location.id, at), kind, id);
    const entry = { kind, id, reason: terms.reason, keepOrders: terms.keepOrders, by, at, until };
    await store.eightySixes.put(location.id, entry);
    if (until !== null) await setMenuTimer(temporal, location.id, until);
    return { value: entry, isNew };
  },
);

export const liftEightySix = useCase(access, async ({ location }, { store }, subject: Subject) => {
  await store.eightySixes.lift(location.id, subject);
  return null;
});

function isOnMenu(menu: Menu, { kind, id }: Subject): boolean {
  if (kind === 'item') return menu.entries.dish.has(id);
  return [...menu.entries.dish.values()].some((dish) =>
    allGroupsOf(menu, dish).some(({ options }) => options.some((option) => option.id === id)),
  );
}

function endOf(until: string, now: number, clock: Clock): number | null {
  if (until === 'lifted') return null;
  if (until === 'hour') return now + HOUR;
  return until === 'day' ? endOfBusinessDay(clock, now) : Date.parse(until);
}
