import type { Hold } from '../../domain/payments/payments.js';
import { MAX_READERS, WAIT_FOR_CARD_MS, type Reader } from '../../domain/payments/readers.js';
import type { Actor } from '../../domain/staff/access.js';
import { MINUTE, SECOND } from '../../domain/time.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import type { Audit } from '../staff/audit.js';

/** Longer than any attempt, so a turn runs out only if nothing is left to end it. */
const TURN_MS = WAIT_FOR_CARD_MS + MINUTE;

/** A guest whose card was declined reaches for another, and must not find the next order's amount. */
const KEEP_MS = 8 * SECOND;

export class Readers {
  private readonly readers: Collection<Reader>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.readers = db.collection('readers', [{ locationId: 1, name: 1 }]);
  }

  get(locationId: string, id: string): Promise<Reader | null> {
    return this.readers.get(keyAt(locationId, id));
  }

  at(locationId: string): Promise<Reader[]> {
    return this.readers.find({ locationId }, { limit: MAX_READERS, sort: { name: 1 } });
  }

  /** Leaves the turn as it is. */
  save({ turn, ...reader }: Reader, by: Actor): Promise<void> {
    const { locationId, id } = reader;
    return this.db.transaction(async (session) => {
      const key = keyAt(locationId, id);
      const before = await this.readers.get(key, session);
      await this.readers.set(key, { ...reader, turn: before?.turn ?? null }, session);
      const change = { before: before && auditedOf(before), after: auditedOf(reader) };
      await this.audit.append(
        [{ locationId, by, action: 'reader.saved', subject: id, ...change }],
        session,
      );
    });
  }

  delete(reader: Reader, by: Actor): Promise<void> {
    const { locationId, id } = reader;
    return this.db.transaction(async (session) => {
      if (!(await this.readers.delete(keyAt(locationId, id), { session }))) return;
      const change = { before: auditedOf(reader), after: null };
      await this.audit.append(
        [{ locationId, by, action: 'reader.deleted', subject: id, ...change }],
        session,
      );
    });
  }

  async notePaired({ locationId, id }: Reader, device: string): Promise<void> {
    await this.readers.update(keyAt(locationId, id), { $set: { device } });
  }

  /** False while another payment has the reader. */
  takeTurn({ locationId, key, orderId, amount }: Hold, readerId: string): Promise<boolean> {
    const now = Date.now();
    return this.readers.update(
      keyAt(locationId, readerId),
      { $set: { turn: { key, orderId, amount, until: now + TURN_MS } } },
      {
        onlyIf: {
          $or: [
            { turn: null },
            { 'turn.key': key },
            { 'turn.until': { $lt: now } },
            { 'turn.isKept': true, 'turn.orderId': orderId },
          ],
        },
      },
    );
  }

  /** Only a reader that tills share is kept after a failure: at any other, nobody queues. */
  async endTurn({ locationId, key }: Hold, readerId: string, hasFailed: boolean): Promise<void> {
    const [id, own] = [
      keyAt(locationId, readerId),
      { 'turn.key': key, 'turn.isKept': { $ne: true } },
    ];
    const kept = { 'turn.isKept': true, 'turn.until': Date.now() + KEEP_MS };
    if (hasFailed)
      await this.readers.update(id, { $set: kept }, { onlyIf: { ...own, screen: null } });
    await this.readers.update(id, { $set: { turn: null } }, { onlyIf: own });
  }
}

function auditedOf({ name, screen, asksForTip }: Omit<Reader, 'turn'>): object {
  return { name, screen, asksForTip };
}
