import { OUTAGE_AFTER, outageSince, type UptimeRecord } from '../../domain/kitchen/outages.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

const KEY = 'gateway';
const OUTAGES_KEPT = 20;

/** Whether any gateway was serving, so that an order's deadline does not run while none is. */
export class Uptime {
  private readonly records: Collection<UptimeRecord>;

  constructor(db: Database) {
    this.records = db.collection('uptime');
  }

  /** Concurrent gateways write nearly the same record, so a lost update is harmless. */
  async noteUp(now: number): Promise<void> {
    const last = await this.records.get(KEY);
    const wasOut = last !== null && now - last.upAt > OUTAGE_AFTER;
    const outages = [...(last?.outages ?? []), ...(wasOut ? [{ from: last.upAt, to: now }] : [])];
    await this.records.set(KEY, { upAt: now, outages: outages.slice(-OUTAGES_KEPT) });
  }

  async outageSince(since: number, now: number): Promise<number> {
    const record = await this.records.get(KEY);
    return record ? outageSince(record, since, now) : 0;
  }
}
