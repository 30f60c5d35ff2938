import type { ClientSession } from 'mongoose';
import { isClosed } from '../../domain/orders/status.js';
import type { Actor } from '../../domain/staff/access.js';
import { MAX_TABLES, type Table } from '../../domain/tables/table.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import type { Orders } from '../orders/orders.js';
import type { Audit } from '../staff/audit.js';

interface Entry {
  locationId: string;
  table: Table;
  /** The check that took it last. It is free again once that has closed. */
  checkId?: string | null;
}

export class Tables {
  private readonly tables: Collection<Entry>;

  constructor(
    private readonly db: Database,
    private readonly orders: Orders,
    private readonly audit: Audit,
  ) {
    this.tables = db.collection('tables', [{ locationId: 1, checkId: 1 }]);
  }

  async get(locationId: string, id: string): Promise<Table | null> {
    return (await this.tables.get(keyAt(locationId, id)))?.table ?? null;
  }

  async at(locationId: string): Promise<Table[]> {
    const entries = await this.tables.find({ locationId }, { limit: MAX_TABLES, sort: { _id: 1 } });
    return entries.map(({ table }) => table);
  }

  save(locationId: string, table: Table, by: Actor): Promise<void> {
    const key = keyAt(locationId, table.id);
    return this.db.transaction(async (session) => {
      const change = { before: (await this.tables.get(key, session))?.table ?? null, after: table };
      await this.tables.set(key, { locationId, table }, session);
      await this.audit.append(
        [{ locationId, by, action: 'table.saved', subject: table.id, ...change }],
        session,
      );
    });
  }

  /** False while it has an open check. */
  delete(locationId: string, table: Table, by: Actor): Promise<boolean> {
    const key = keyAt(locationId, table.id);
    return this.db.transaction(async (session) => {
      if (await this.openCheckAt(await this.tables.get(key, session), session)) return false;
      await this.tables.delete(key, { session });
      const change = { before: table, after: null };
      await this.audit.append(
        [{ locationId, by, action: 'table.deleted', subject: table.id, ...change }],
        session,
      );
      return true;
    });
  }

  /** Seats a check at a table, and frees the one that it had. False if the table is gone or taken. */
  async take(
    locationId: string,
    id: string,
    checkId: string,
    session: ClientSession,
  ): Promise<boolean> {
    const key = keyAt(locationId, id);
    const entry = await this.tables.get(key, session);
    if (!entry || ((await this.openCheckAt(entry, session)) ?? checkId) !== checkId) return false;
    await this.tables.updateMany({ locationId, checkId }, { $set: { checkId: null } }, { session });
    await this.tables.set(key, { checkId }, session);
    return true;
  }

  private async openCheckAt(entry: Entry | null, session: ClientSession): Promise<string | null> {
    const [check] = entry?.checkId ? await this.orders.getMany([entry.checkId], session) : [];
    return check && !isClosed(check) ? check.id : null;
  }
}
