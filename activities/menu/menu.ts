import { isRefused } from '../../domain/refusal.js';
import type { Dependencies } from '../dependencies.js';

export interface MenuActivities {
  /**
   * Applies the menu changes scheduled for `dueAt` or earlier. A change that has since been
   * postponed or cancelled is not due, so its old timer does nothing.
   */
  applyDueMenuChanges: (locationId: string, dueAt: number) => Promise<void>;
}

export function menuActivities({
  store: { eightySixes, lastPortions, menus },
}: Dependencies): MenuActivities {
  return {
    async applyDueMenuChanges(locationId, dueAt) {
      await eightySixes.liftExpired(locationId, dueAt);
      await lastPortions.liftExpired(locationId, dueAt);
      const { publish } = await menus.drafts.plan(locationId);
      if (!publish || publish.at > dueAt) return;
      const published = await menus.publishDraft(locationId, publish.by);
      if (isRefused(published))
        await menus.drafts.setPlan(locationId, { failure: published.refusal.detail });
    },
  };
}
