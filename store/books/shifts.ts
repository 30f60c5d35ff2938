import type { ClientSession } from 'mongoose';
import { noSuchDrawer } from '../../domain/books/drawers/drawer.js';
import {
  countEntry,
  floatEntry,
  IS_CLOSED,
  movementEntries,
  type CashMovement,
  type Shift,
} from '../../domain/books/drawers/shift.js';
import { phrase } from '../../domain/language/phrase.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import type { Actor } from '../../domain/staff/access.js';
import type { Page, PageRequest } from '../../platform/page.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Claim } from '../orders/checkouts.js';
import type { Audit } from '../staff/audit.js';
import type { Drawers } from './drawers.js';
import type { Journal } from './journal.js';

/** Who asks, and when. `id` comes from their idempotency key. */
export interface ShiftCall {
  locationId: string;
  id: string;
  fingerprint: string;
  by: Actor;
  at: number;
  day: string;
}

const NO_SUCH_SHIFT = refuse('not_found', 'There is no such shift.');
const MAX_CHECKED = 1000;

/** What staff do to a drawer. Each is one transaction, and a refusal writes nothing. */
export class Shifts {
  private readonly shifts: Collection<Shift>;
  private readonly claims: Collection<Claim>;

  constructor(
    private readonly db: Database,
    private readonly drawers: Drawers,
    private readonly journal: Journal,
    private readonly audit: Audit,
  ) {
    this.shifts = db.existingCollection('shifts');
    this.claims = db.existingCollection('idempotency_keys');
  }

  async get(locationId: string, id: string, session?: ClientSession): Promise<Shift | Refused> {
    const shift = await this.shifts.get(id, session);
    return shift?.locationId === locationId ? shift : NO_SUCH_SHIFT;
  }

  list(locationId: string, request: PageRequest): Promise<Page<Shift>> {
    return this.shifts.page({ locationId }, { by: 'openedAt', direction: -1 }, request);
  }

  /** Those that were counted on the day, and those that were opened by then and still are. */
  toCheckOn(locationId: string, day: string): Promise<Shift[]> {
    const filter = {
      locationId,
      $or: [{ 'count.day': day }, { 'count.day': null, day: { $lte: day } }],
    };
    return this.shifts.find(filter, { limit: MAX_CHECKED, sort: { openedAt: 1 } });
  }

  open(call: ShiftCall, drawerId: string, float: number): Promise<Shift | Refused> {
    const { locationId, id, by, at, day } = call;
    return this.once(call, id, async (session) => {
      const drawer = await this.drawers.get(locationId, drawerId, session);
      if (!drawer) return noSuchDrawer(drawerId, 'not_found');
      if (drawer.openShift)
        return refuse(
          'conflict',
          phrase('{name} has an open shift already.', { name: drawer.name }),
        );
      const shift = {
        id,
        locationId,
        drawer: drawerId,
        day,
        float,
        openedAt: at,
        openedBy: by,
        count: null,
      };
      await this.drawers.begin(shift, session);
      await this.journal.post([floatEntry(shift)], session);
      return this.note(call, shift, { action: 'opened', after: { amount: float } }, session);
    });
  }

  /** With `isBlind` no amount is too large: refusals would tell the caller what the count should be. */
  move(
    call: ShiftCall,
    shiftId: string,
    movement: CashMovement,
    isBlind: boolean,
  ): Promise<Shift | Refused> {
    const { locationId, id, by, at } = call;
    return this.once(call, shiftId, async (session) => {
      const shift = await this.get(locationId, shiftId, session);
      if (isRefused(shift)) return shift;
      const inDrawer = isBlind ? Infinity : await this.journal.balanceOf(shift, session);
      const entries = movementEntries(shift, inDrawer, { ...movement, id, by, at });
      if (isRefused(entries)) return entries;
      await this.journal.post(entries, session);
      const { kind: action, amount, reason } = movement;
      return this.note(call, shift, { action, after: { amount }, reason }, session);
    });
  }

  close(call: ShiftCall, shiftId: string, counted: number): Promise<Shift | Refused> {
    const { locationId, by, at, day } = call;
    return this.once(call, shiftId, async (session) => {
      const shift = await this.get(locationId, shiftId, session);
      if (isRefused(shift)) return shift;
      if (shift.count) return IS_CLOSED;
      const expected = await this.journal.balanceOf(shift, session);
      const figures = { expected, counted, difference: counted - expected };
      const count = { ...figures, day, at, by };
      await this.journal.post([countEntry(shift, count)], session);
      await this.shifts.set(shift.id, { count }, session);
      await this.drawers.setOpenShift(shift, null, session);
      return this.note(call, shift, { action: 'closed', after: figures }, session);
    });
  }

  /** Gives the shift as it then stands. */
  private once(
    { locationId, id, fingerprint }: ShiftCall,
    shiftId: string,
    work: (session: ClientSession) => Promise<Refused | null>,
  ): Promise<Shift | Refused> {
    return this.db.transaction(async (session) => {
      const earlier = await this.claims.get(id, session);
      if (earlier && earlier.fingerprint !== fingerprint)
        return refuse(
          'idempotency_key_reused',
          'This Idempotency-Key was used for another movement.',
        );
      const refused = earlier ? null : await work(session);
      if (refused) return refused;
      await this.claims.set(id, { fingerprint, refusal: null }, session);
      return this.get(locationId, shiftId, session);
    });
  }

  private async note(
    { locationId, by }: ShiftCall,
    { drawer }: Shift,
    { action, ...details }: { action: string; after: object; reason?: string },
    session: ClientSession,
  ): Promise<null> {
    const entry = { locationId, by, action: `shift.${action}`, subject: drawer, before: null };
    await this.audit.append([{ ...entry, ...details }], session);
    return null;
  }
}
