import { createHash } from 'node:crypto';
import { mailboxOf } from '../domain/contact.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';

/** Stands for a mailbox, a number in E.164 or a push endpoint, so that the address need not be kept. */
export function addressKeyOf(address: string): string {
  return createHash('sha256').update(address).digest('hex').slice(0, 32);
}

export function mailboxKeyOf(email: string): string {
  return addressKeyOf(mailboxOf(email));
}

/** The addresses that want nothing about orders, from any location. They outlive an erased account. */
export class OptOuts {
  private readonly optOuts: Collection<{ at: number }>;

  constructor(db: Database) {
    this.optOuts = db.collection('opt_outs');
  }

  async has(addressKey: string): Promise<boolean> {
    return (await this.optOuts.get(addressKey)) !== null;
  }

  async add(addressKey: string): Promise<void> {
    await this.optOuts.insertOnce(addressKey, { at: Date.now() });
  }

  async remove(addressKey: string): Promise<void> {
    await this.optOuts.model.deleteOne({ _id: addressKey });
  }
}
