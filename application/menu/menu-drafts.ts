import { changesBetween } from '../../domain/menu/changes.js';
import { checkMenu } from '../../domain/menu/check-menu.js';
import { refuse } from '../../domain/refusal.js';
import type { Edited } from '../../store/menu/menus.js';
import type { Store } from '../../store/store.js';
import { atMenu } from './menu-access.js';
import { useCase } from '../use-case.js';
import { setMenuTimer } from './menu-timer.js';

export interface Draft extends Edited {
  publishAt: number | null;
  failure: string | null;
}

const access = atMenu;

export const readDraft = useCase(access, ({ owner }, { store }) => draftOf(store, owner.id));

export const discardDraft = useCase(access, async ({ owner }, { store }) => {
  await store.menus.discardDraft(owner.id);
  return null;
});

export const publishDraft = useCase(access, ({ owner, by }, { store }) =>
  store.menus.publishDraft(owner.id, by),
);

export const scheduleDraft = useCase(
  access,
  async ({ owner, by }, { store, temporal }, at: number | null) => {
    if (at !== null && at <= Date.now())
      return refuse('invalid_request', 'That time has passed.', 'at');
    const refused = at === null ? null : checkMenu(await store.menus.getDraft(owner.id));
    if (refused) return refused;

    await store.menus.drafts.setPlan(owner.id, { publish: at === null ? null : { at, by } });
    if (at !== null) await setMenuTimer(temporal, owner.id, at);
    return draftOf(store, owner.id);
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
