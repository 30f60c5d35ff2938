import { setTimeout as delay } from 'node:timers/promises';
import { isRefused } from '../../domain/refusal.js';
import type { Dependencies } from '../dependencies.js';
import { followMasterMenu } from '../../application/menu/master/follow.js';
import { SECOND } from '../../domain/time.js';

export interface MenuActivities {
  /**
   * Applies the menu changes scheduled for `dueAt` or earlier. A change that has since been
   * postponed or cancelled is not due, so its old timer does nothing.
   */
  applyDueMenuChanges: (locationId: string, dueAt: number) => Promise<void>;
  /**
   * Takes the master menu to following locations whose ids come after `after`, for a few seconds.
   * Returns the last one's id, or null once there is none left.
   */
  updateFollowers: (organisation: string, after: string) => Promise<string | null>;
}

/** Leaves the last location time to finish within the activity's timeout. */
const FOLLOW_FOR = 3 * SECOND;
/** After each location it rests this many times as long as it worked, and leaves the processor to the checkouts. */
const REST_RATIO = 4;
const LONGEST_REST_MS = 300;

export function menuActivities({ store }: Dependencies): MenuActivities {
  const { eightySixes, lastPortions, menus } = store;
  return {
    async updateFollowers(organisation, after) {
      const deadline = Date.now() + FOLLOW_FOR;
      for await (const location of store.locations.all(organisation)) {
        if (!location.followsMasterMenu || location.id <= after) continue;
        const began = Date.now();
        await followMasterMenu(store, location);
        await delay(Math.min(LONGEST_REST_MS, REST_RATIO * (Date.now() - began)));
        if (Date.now() > deadline) return location.id;
      }
      return null;
    },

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
