import type { ClientSession } from 'mongoose';
import { courierOf, type Drawer } from '../../domain/books/drawers/drawer.js';
import type { Shift } from '../../domain/books/drawers/shift.js';
import type { JournalEntry } from '../../domain/books/journal/entry.js';
import type { Actor } from '../../domain/staff/access.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt, newId } from '../mongo/ids.js';
import type { Audit } from '../staff/audit.js';

export const MAX_DRAWERS = 200;

/** Each entry adds to `entries`, so that it conflicts with a count and lands on one side of it. */
type Entry = Drawer & { entries?: number };

export class Drawers {
  private readonly drawers: Collection<Entry>;
  private readonly shifts: Collection<Shift>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.drawers = db.collection('drawers', [{ locationId: 1, id: 1 }]);
    this.shifts = db.collection('shifts', [
      { locationId: 1, openedAt: 1, _id: 1 },
      { locationId: 1, 'count.day': 1 },
    ]);
  }

  get(locationId: string, id: string, session?: ClientSession): Promise<Drawer | null> {
    return this.drawers.get(keyAt(locationId, id), session);
  }

  /** Couriers come and go, so only those with cash to count are among them. */
  inUseAt(locationId: string, session?: ClientSession): Promise<Drawer[]> {
    const filter = {
      locationId,
      $or: [{ id: { $not: /^courier\./ } }, { openShift: { $ne: null } }],
    };
    return this.drawers.find(filter, { limit: 2 * MAX_DRAWERS, sort: { id: 1 }, session });
  }

  save({ locationId, id, name }: Omit<Drawer, 'openShift'>, by: Actor): Promise<void> {
    return this.db.transaction(async (session) => {
      const before = await this.get(locationId, id, session);
      const openShift = before?.openShift ?? null;
      await this.drawers.set(keyAt(locationId, id), { locationId, id, name, openShift }, session);
      const change = { before: before && { name: before.name }, after: { name } };
      await this.audit.append(
        [{ locationId, by, action: 'drawer.saved', subject: id, ...change }],
        session,
      );
    });
  }

  /** False while it has an open shift. */
  delete({ locationId, id, name }: Drawer, by: Actor): Promise<boolean> {
    return this.db.transaction(async (session) => {
      const onlyIf = { openShift: null };
      if (!(await this.drawers.delete(keyAt(locationId, id), { onlyIf, session }))) return false;
      const change = { before: { name }, after: null };
      await this.audit.append(
        [{ locationId, by, action: 'drawer.deleted', subject: id, ...change }],
        session,
      );
      return true;
    });
  }

  async begin(shift: Shift, session: ClientSession): Promise<void> {
    await this.shifts.insert([{ _id: shift.id, ...shift }], session);
    await this.setOpenShift(shift, shift.id, session);
  }

  async setOpenShift(
    { locationId, drawer }: Shift,
    openShift: string | null,
    session: ClientSession,
  ): Promise<void> {
    await this.drawers.set(keyAt(locationId, drawer), { openShift }, session);
  }

  /** The shift that an entry's cash moves in, as `JournalEntry.shift`. A courier's opens by itself. */
  async shiftFor(
    { locationId, drawer, day, at, by }: JournalEntry,
    session: ClientSession,
  ): Promise<string | null | undefined> {
    if (drawer === undefined) return undefined;
    const inUse = await this.inUseAt(locationId, session);
    if (inUse.length === 0) return undefined;
    const [key, courier] = [keyAt(locationId, drawer), courierOf(drawer)];
    const open = inUse.find(({ id }) => id === drawer)?.openShift ?? null;
    if (open) await this.drawers.update(key, { $inc: { entries: 1 } }, { session });
    if (open || courier === undefined) return open;

    const name = (await this.audit.namesOf(locationId, [courier])).get(courier) ?? courier;
    const shift = {
      id: newId(),
      locationId,
      drawer,
      day,
      float: 0,
      openedAt: at,
      openedBy: by,
      count: null,
    };
    await this.drawers.set(key, { locationId, id: drawer, name }, session);
    await this.begin(shift, session);
    return shift.id;
  }
}
