import { mailboxOf } from '../../domain/guests/contact.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

/** Addresses that opted out of order notifications everywhere. Erasing an account keeps them. */
export class OptOuts {
  private readonly optOuts: Collection<{ at: number }>;

  constructor(private readonly db: Database) {
    this.optOuts = db.collection('opt_outs');
  }

  /** This and `keyOfMailbox` return fingerprints, so that the address itself is not stored. */
  keyOfNumber(e164: string): string {
    return this.db.fingerprint(e164);
  }

  keyOfMailbox(email: string): string {
    return this.db.fingerprint(mailboxOf(email));
  }

  async has(addressKey: string): Promise<boolean> {
    return (await this.optOuts.get(addressKey)) !== null;
  }

  async add(addressKey: string): Promise<void> {
    await this.optOuts.insertOnce(addressKey, { at: Date.now() });
  }

  async remove(addressKey: string): Promise<void> {
    await this.optOuts.delete(addressKey);
  }
}
