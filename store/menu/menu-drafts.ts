import type { ClientSession } from 'mongoose';
import type { Actor } from '../../domain/staff/access.js';
import type { DraftedChange } from '../../domain/menu/draft.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import { keyOf } from './menu-history.js';

export interface DraftPlan {
  /** When the draft is to be published, and who scheduled that. */
  publish: { at: number; by: Actor } | null;
  /** Why the last scheduled publication failed. */
  failure: string | null;
}

const NO_PLAN: DraftPlan = { publish: null, failure: null };

/** A draft is a list of changes that lies over the live menu, which may go on changing under it. */
export class MenuDrafts {
  private readonly drafted: Collection<DraftedChange & { locationId: string }>;
  private readonly plans: Collection<DraftPlan>;

  constructor(db: Database) {
    this.drafted = db.collection('menu_drafts', [{ locationId: 1, _id: 1 }]);
    this.plans = db.collection('menu_draft_plans');
  }

  async changes(locationId: string): Promise<DraftedChange[]> {
    const found: DraftedChange[] = [];
    for await (const page of this.drafted.pages({ locationId }, 'locationId', 2000))
      found.push(...page);
    return found;
  }

  async add(locationId: string, changes: DraftedChange[], session: ClientSession): Promise<void> {
    const docs = changes.map(({ change, base }) => ({
      _id: keyAt(locationId, keyOf(change)),
      locationId,
      change,
      base,
    }));
    await this.drafted.deleteMany({ _id: { $in: docs.map(({ _id }) => _id) } }, session);
    await this.drafted.insert(docs, session);
  }

  async plan(locationId: string): Promise<DraftPlan> {
    return (await this.plans.get(locationId)) ?? NO_PLAN;
  }

  setPlan(locationId: string, plan: Partial<DraftPlan>, session?: ClientSession): Promise<void> {
    return this.plans.set(locationId, { ...NO_PLAN, ...plan }, session);
  }

  async discard(locationId: string, session: ClientSession): Promise<void> {
    await this.drafted.deleteMany({ locationId }, session);
    await this.setPlan(locationId, NO_PLAN, session);
  }
}
