import { createHash } from 'node:crypto';
import type { PrintOffer } from '../../domain/kitchen/print-offer.js';
import type { Printout } from '../../domain/kitchen/printout.js';
import { HOUR, SECOND } from '../../domain/time.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

type Stored = PrintOffer & { keptFrom: Date };

/** What waits for a printer that polls. */
export class PrintOffers {
  private readonly offers: Collection<Stored>;

  constructor(db: Database) {
    this.offers = db.collection('print_offers', [
      { printerId: 1, offeredAt: 1 },
      [{ keptFrom: 1 }, { expireAfterSeconds: HOUR / SECOND }],
    ]);
  }

  /** Begins an offer, or prolongs the one that is there. */
  async offer(printerId: string, printout: Printout, until: number): Promise<PrintOffer> {
    // Epson's job ids have at most 30 characters.
    const token = createHash('sha256')
      .update(`${printerId} ${printout.id}`)
      .digest('hex')
      .slice(0, 30);
    const first = { token, printerId, offeredAt: Date.now(), sentAt: null, keptFrom: new Date() };
    await this.offers.delete(token, { onlyIf: { isOver: true } });
    const change = { $set: { printout, until }, $setOnInsert: first };
    const offer = await this.offers.findAndUpdate({ _id: token }, change, { upsert: true });
    return offer ?? { ...first, printout, until };
  }

  async get(printerId: string, token: string): Promise<PrintOffer | null> {
    const offer = await this.offers.get(token);
    return offer?.printerId === printerId ? offer : null;
  }

  /** The oldest that the printer has not fetched. */
  async next(printerId: string): Promise<PrintOffer | null> {
    const filter = { printerId, sentAt: null, until: { $gt: Date.now() } };
    return (await this.offers.find(filter, { limit: 1, sort: { offeredAt: 1 } }))[0] ?? null;
  }

  async lastSent(printerId: string): Promise<PrintOffer | null> {
    const filter = { printerId, sentAt: { $gt: 0 } };
    return (await this.offers.find(filter, { limit: 1, sort: { sentAt: -1 } }))[0] ?? null;
  }

  /** False if it is no longer wanted. */
  markSent({ token }: PrintOffer): Promise<boolean> {
    const now = Date.now();
    return this.offers.update(
      token,
      { $set: { sentAt: now } },
      { onlyIf: { until: { $gt: now } } },
    );
  }

  /** It stays on record, so that the printer's late report still counts. `isOver` begins the next offer afresh. */
  async withdraw({ token }: PrintOffer, isOver: boolean): Promise<void> {
    await this.offers.update(token, { $set: { until: 0, ...(isOver && { isOver }) } });
  }

  /** False for a report that is repeated. The offer stays, so that a repeat is not taken for another job's. */
  markReported({ token }: PrintOffer): Promise<boolean> {
    const reported = { until: 0, isOver: true, isReported: true };
    return this.offers.update(token, { $set: reported }, { onlyIf: { isReported: { $ne: true } } });
  }
}
