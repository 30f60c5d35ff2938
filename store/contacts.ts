import type { ClientSession } from 'mongoose';
import type { Account } from '../domain/account.js';
import type { Contact } from '../domain/contact.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';

type Profile = Account & { isAccount: true };

/** The one place that holds guests' names, e-mail addresses and phone numbers. */
export class Contacts {
  /** One for each order, as given at checkout. */
  private readonly contacts: Collection<Contact>;
  /** One for each account, in the same collection. */
  private readonly profiles: Collection<Profile>;

  constructor(db: Database) {
    this.contacts = db.collection('contacts', [
      [{ email: 1 }, { unique: true, partialFilterExpression: { isAccount: true } }],
    ]);
    this.profiles = db.existingCollection('contacts');
  }

  get(id: string): Promise<Contact | null> {
    return this.contacts.get(id);
  }

  async getMany(ids: string[]): Promise<Map<string, Contact>> {
    const found = await this.contacts.model.find({ _id: { $in: ids } }).lean();
    return new Map(found.map(({ _id, ...contact }) => [_id, contact]));
  }

  add(id: string, contact: Contact, session: ClientSession): Promise<void> {
    return this.contacts.insert([{ _id: id, ...contact }], session);
  }

  async account(id: string): Promise<Account | null> {
    const profile = await this.profiles.get(id);
    return profile && accountIn(profile);
  }

  async accountOf(email: string): Promise<Account | null> {
    const [profile] = await this.profiles.find({ email, isAccount: true }, { limit: 1 });
    return profile ? accountIn(profile) : null;
  }

  /** Throws a duplicate key error if another account has the e-mail address. */
  addAccount(account: Account, session: ClientSession): Promise<void> {
    return this.profiles.insert([{ _id: account.id, isAccount: true, ...account }], session);
  }

  /** Never creates one, so that a change that races with an erasure brings nothing back. */
  async changeAccount({ id, email, ...details }: Account): Promise<void> {
    await this.profiles.model.updateOne({ _id: id }, { $set: details });
  }

  async erase(ids: string[], session: ClientSession): Promise<void> {
    await this.contacts.model.deleteMany({ _id: { $in: ids } }, { session });
  }
}

function accountIn({ isAccount, ...account }: Profile): Account {
  return account;
}
