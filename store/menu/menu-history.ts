import type { ClientSession } from 'mongoose';
import type { Actor } from '../../domain/staff/access.js';
import { applyChanges, EMPTY_MENU } from '../../domain/menu/changes.js';
import type { Menu, MenuChange } from '../../domain/menu/menu.js';
import type { Collection, Filter } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt, newId } from '../mongo/ids.js';
import type { Page, PageRequest } from '../../platform/page.js';

export interface MenuVersion {
  locationId: string;
  version: number;
  at: number;
  by: Actor;
  summary: string;
}

/** One state of one entry, on the menu from `fromVersion` until just before `toVersion`. */
interface State {
  locationId: string;
  /** Its kind and id. */
  key: string;
  entry: MenuChange;
  fromVersion: number;
  toVersion: number | null;
}

/** Every version of every menu. A version stores only what it changed. */
export class MenuHistory {
  private readonly versions: Collection<MenuVersion>;
  private readonly states: Collection<State>;

  constructor(db: Database) {
    this.versions = db.collection('menu_versions', [{ locationId: 1, version: 1, _id: 1 }]);
    this.states = db.collection('menu_entries', [
      { locationId: 1, key: 1, toVersion: 1 },
      { locationId: 1, fromVersion: 1, _id: 1 },
      { locationId: 1, toVersion: 1, _id: 1 },
    ]);
  }

  async latestVersion(locationId: string): Promise<number> {
    const [latest] = await this.versions.find({ locationId }, { limit: 1, sort: { version: -1 } });
    return latest?.version ?? 0;
  }

  list(locationId: string, request: PageRequest): Promise<Page<MenuVersion>> {
    return this.versions.page({ locationId }, { by: 'version', direction: -1 }, request);
  }

  /** Reads only what changed since `known`, an earlier version that the caller already has. */
  async read(locationId: string, version: number, known: Menu = EMPTY_MENU): Promise<Menu> {
    const since = { $gt: known.version, $lte: version };
    const gone =
      known.version > 0 ? await this.entries({ locationId, toVersion: since }, 'toVersion') : [];
    const added = await this.entries(
      { locationId, fromVersion: since, toVersion: { $not: { $lte: version } } },
      'fromVersion',
    );
    return {
      ...applyChanges(known, [...gone.map((entry) => ({ ...entry, value: null })), ...added]),
      version,
    };
  }

  /** False, with nothing written, if another process has taken this version's number. */
  async append(
    version: MenuVersion,
    changes: MenuChange[],
    session: ClientSession,
  ): Promise<boolean> {
    const { locationId, version: number } = version;
    if (await this.versions.insertOnce(keyAt(locationId, `${number}`), version, session))
      return false;

    const replaced = { locationId, key: { $in: changes.map(keyOf) }, toVersion: null };
    await this.states.updateMany(replaced, { $set: { toVersion: number } }, { session });
    const states = changes
      .filter(({ value }) => value !== null)
      .map((entry) => ({
        _id: newId(),
        locationId,
        key: keyOf(entry),
        entry,
        fromVersion: number,
        toVersion: null,
      }));
    await this.states.insert(states, session);
    return true;
  }

  private async entries(filter: Filter<State>, by: keyof State): Promise<MenuChange[]> {
    const found: MenuChange[] = [];
    for await (const states of this.states.pages(filter, by, 2000))
      found.push(...states.map(({ entry }) => entry));
    return found;
  }
}

export function keyOf({ kind, id }: MenuChange): string {
  return `${kind}:${id}`;
}
