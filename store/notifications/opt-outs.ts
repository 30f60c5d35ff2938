import { mailboxOf } from '../../domain/guests/contact.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

/** The addresses that want nothing about orders, from any location. They outlive an erased account. */
export class OptOuts {
  private readonly optOuts: Collection<{ at: number }>;

  constructor(private readonly db: Database) {
    this.optOuts = db.collection('opt_outs');
  }

  /** This and `keyOfMailbox` stand for an address, so that it need not be kept. */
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
