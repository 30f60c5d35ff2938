import type { ClientSession } from 'mongoose';
import type { Actor } from '../../domain/staff/access.js';
import {
  changesBetween,
  differenceBetween,
  edit,
  EMPTY_MENU,
  renamedCategories,
} from '../../domain/menu/changes.js';
import { checkMenu } from '../../domain/menu/check-menu.js';
import { changesOfDraft, drafted } from '../../domain/menu/draft.js';
import type { Menu, MenuChange } from '../../domain/menu/menu.js';
import { RecentMap } from '../../domain/recent-map.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { Turns } from '../../platform/turns.js';
import type { Audit } from '../staff/audit.js';
import type { Database } from '../mongo/database.js';
import { MenuDrafts } from './menu-drafts.js';
import { MenuHistory } from './menu-history.js';
import type { Outbox } from '../outbox.js';
import type { Promotions } from './promotions.js';
import { toStore } from '../../domain/language/stored.js';
import { organisationIn } from '../../domain/organisations/organisation.js';
import { MenuFollowers } from './menu-followers.js';

export interface Edit {
  by: Actor;
  /** Describes the edit in the list of menu versions. */
  summary: string;
  /** Where the changes go. `nowhere` is a dry run against the live menu. */
  to?: 'live' | 'draft' | 'nowhere';
  /** The changes are the master menu's, whose own entries in the audit log already tell of them. */
  isFromMaster?: boolean;
  /** May be called again, if another process changes the menu meanwhile. */
  changesFor: (menu: Menu) => MenuChange[] | Refused | Promise<MenuChange[] | Refused>;
}

export interface Edited {
  before: Menu;
  after: Menu;
  /** The changes that had an effect, including those that they caused in turn. */
  changes: MenuChange[];
}

const MAX_ATTEMPTS = 10;
const MAX_CACHED = 200;

/** Each location's menu by its id, and each master menu by its `organisationKey`. */
export class Menus {
  readonly history: MenuHistory;
  readonly drafts: MenuDrafts;
  readonly followers: MenuFollowers;
  private readonly cache = new RecentMap<Menu>(MAX_CACHED);
  private readonly turns = new Turns();

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
    private readonly outbox: Outbox,
    private readonly promotions: Promotions,
  ) {
    this.history = new MenuHistory(db);
    this.drafts = new MenuDrafts(db);
    this.followers = new MenuFollowers(db);
  }

  /** Cached, and never stale: each call asks for the latest version's number. */
  async get(locationId: string): Promise<Menu> {
    const version = await this.history.latestVersion(locationId);
    const known = this.cache.get(locationId) ?? EMPTY_MENU;
    if (known.version >= version) return known;
    const menu = await this.history.read(locationId, version, known);
    this.cache.set(locationId, menu);
    return menu;
  }

  /** The menu as it would be if the draft were published now. */
  async getDraft(locationId: string): Promise<Menu> {
    return this.withDraft(locationId, await this.get(locationId));
  }

  /** All or nothing, as one new version. An edit that changes nothing makes none. */
  edit(locationId: string, request: Edit): Promise<Edited | Refused> {
    return this.turns.take(locationId, () => this.attempt(locationId, request));
  }

  publishDraft(locationId: string, by: Actor): Promise<Edited | Refused> {
    const request = {
      by,
      summary: toStore('Published the draft'),
      changesFor: async (live: Menu) => changesOfDraft(live, await this.drafts.changes(locationId)),
    };
    return this.turns.take(locationId, () =>
      this.attempt(locationId, request, (session) => this.drafts.discard(locationId, session)),
    );
  }

  discardDraft(locationId: string): Promise<void> {
    return this.db.transaction((session) => this.drafts.discard(locationId, session));
  }

  private async withDraft(locationId: string, live: Menu): Promise<Menu> {
    return edit(live, changesOfDraft(live, await this.drafts.changes(locationId)));
  }

  private async attempt(
    locationId: string,
    request: Edit,
    inSameTransaction?: (session: ClientSession) => Promise<void>,
  ): Promise<Edited | Refused> {
    const { to = 'live' } = request;
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const live = await this.get(locationId);
      const before = to === 'draft' ? await this.withDraft(locationId, live) : live;
      const asked = await request.changesFor(before);
      if (isRefused(asked)) return asked;
      const after = edit(before, asked);
      const refused = checkMenu(after);
      if (refused) return refused;

      const edited = { before, after, changes: changesBetween(before, after) };
      const isNew = to === 'live' && edited.changes.length > 0;
      const isSaved = await this.db.transaction(async (session) => {
        if (isNew && !(await this.publish(locationId, edited, request, session))) return false;
        if (to === 'draft')
          await this.drafts.add(locationId, drafted(live, edited.changes), session);
        await inSameTransaction?.(session);
        return true;
      });
      if (!isSaved) continue;
      if (!isNew) return edited;
      const published = { ...after, version: before.version + 1 };
      // A chain's publication would otherwise read every location's whole menu back at once.
      if (request.isFromMaster) this.cache.set(locationId, published);
      return { ...edited, after: published };
    }
    return refuse('unavailable', 'Others keep changing this menu. Try again.');
  }

  private async publish(
    locationId: string,
    { before, after, changes }: Edited,
    { by, summary, isFromMaster }: Edit,
    session: ClientSession,
  ): Promise<boolean> {
    const version = before.version + 1;
    if (
      !(await this.history.append(
        { locationId, version, at: Date.now(), by, summary },
        changes,
        session,
      ))
    )
      return false;

    const entries = changes.map(({ kind, id, value }) => ({
      locationId,
      by,
      action: `${kind}.${value ? 'saved' : 'deleted'}`,
      subject: id,
      ...differenceBetween(before.entries[kind].get(id) ?? null, value),
    }));
    if (!isFromMaster) await this.audit.append(entries, session);
    await this.promotions.followCategories(locationId, renamedCategories(before, after), session);
    const type = organisationIn(locationId) === null ? 'menu.published' : 'master_menu.published';
    await this.outbox.add([{ type, payload: { locationId, version } }], session);
    return true;
  }
}
