import { mailboxOf } from '../../domain/guests/contact.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { DEFAULT_ORGANISATION } from '../../domain/organisations/organisation.js';

/** Addresses that opted out of an organisation's order notifications. Erasing an account keeps them. */
export class OptOuts {
  private readonly optOuts: Collection<{ at: number }>;

  constructor(private readonly db: Database) {
    this.optOuts = db.collection('opt_outs');
  }

  /** This and `keyOfMailbox` return fingerprints, so that the address itself is not stored. */
  keyOfNumber(e164: string, organisation = DEFAULT_ORGANISATION): string {
    return this.keyOf(e164, organisation);
  }

  keyOfMailbox(email: string, organisation = DEFAULT_ORGANISATION): string {
    return this.keyOf(mailboxOf(email), organisation);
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

  private keyOf(address: string, organisation: string): string {
    const isDefault = organisation === DEFAULT_ORGANISATION;
    return this.db.fingerprint(isDefault ? address : `${organisation} ${address}`);
  }
}
