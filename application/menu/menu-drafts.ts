import { changesBetween } from '../../domain/menu/changes.js';
import { checkMenu } from '../../domain/menu/check-menu.js';
import { refuse } from '../../domain/refusal.js';
import type { Edited } from '../../store/menu/menus.js';
import type { Store } from '../../store/store.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { setMenuTimer } from './menu-timer.js';

export interface Draft extends Edited {
  publishAt: number | null;
  failure: string | null;
}

const access = atLocation('manage_menu');

export const readDraft = useCase(access, ({ location }, { store }) => draftOf(store, location.id));

export const discardDraft = useCase(access, async ({ location }, { store }) => {
  await store.menus.discardDraft(location.id);
  return null;
});

export const publishDraft = useCase(access, ({ location, by }, { store }) =>
  store.menus.publishDraft(location.id, by),
);

export const scheduleDraft = useCase(
  access,
  async ({ location, by }, { store, temporal }, at: number | null) => {
    if (at !== null && at <= Date.now())
      return refuse('invalid_request', 'That time has passed.', 'at');
    const refused = at === null ? null : checkMenu(await store.menus.getDraft(location.id));
    if (refused) return refused;

    await store.menus.drafts.setPlan(location.id, { publish: at === null ? null : { at, by } });
    if (at !== null) await setMenuTimer(temporal, location.id, at);
    return draftOf(store, location.id);
  },
);

async function draftOf({ menus }: Store, locationId: string): Promise<Draft> {
  const [before, after, plan] = await Promise.all([
    menus.get(locationId),
    menus.getDraft(locationId),
    menus.drafts.plan(locationId),
  ]);
  const changes = changesBetween(before, after);
  return { before, after, changes, publishAt: plan.publish?.at ?? null, failure: plan.failure };
}
