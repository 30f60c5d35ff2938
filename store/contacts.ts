import type { ClientSession } from 'mongoose';
import type { Account } from '../domain/account.js';
import { searchKeysOf, type Contact } from '../domain/contact.js';
import type { Order } from '../domain/order/order.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';

/** Of an order, under whose id it is kept. */
interface Entry {
  contact: Contact;
  locationId: string;
  createdAt: number;
  keys: string[];
}

export interface FoundContact {
  orderId: string;
  contact: Contact;
  createdAt: number;
}

type Profile = Account & { isAccount: true };

/** The one place that holds guests' names, e-mail addresses and phone numbers. */
export class Contacts {
  /** One for each order, as given at checkout. */
  private readonly contacts: Collection<Entry>;
  /** One for each account, in the same collection. */
  private readonly profiles: Collection<Profile>;

  constructor(db: Database) {
    this.contacts = db.collection('contacts', [
      [{ email: 1 }, { unique: true, partialFilterExpression: { isAccount: true } }],
      { locationId: 1, keys: 1, createdAt: 1 },
      { locationId: 1, createdAt: 1 },
    ]);
    this.profiles = db.existingCollection('contacts');
  }

  async get(id: string): Promise<Contact | null> {
    return (await this.contacts.get(id))?.contact ?? null;
  }

  async getMany(ids: string[]): Promise<Map<string, Contact>> {
    const found = await this.contacts.model.find({ _id: { $in: ids } }).lean();
    return new Map(found.map(({ _id, contact }) => [_id, contact]));
  }

  /** The latest that have all of the keys. */
  async find(locationId: string, keys: string[], limit: number): Promise<FoundContact[]> {
    const found = await this.contacts.model
      .find({ locationId, ...(keys.length > 0 && { keys: { $all: keys } }) })
      .sort({ createdAt: -1 })
      .limit(limit)
      .lean();
    return found.map(({ _id, contact, createdAt }) => ({ orderId: _id, contact, createdAt }));
  }

  add(
    { contactId, locationId, createdAt }: Pick<Order, 'contactId' | 'locationId' | 'createdAt'>,
    contact: Contact,
    session: ClientSession,
  ): Promise<void> {
    const entry = { contact, locationId, createdAt, keys: searchKeysOf(contact) };
    return this.contacts.insert([{ _id: contactId, ...entry }], session);
  }

  /** Never creates one, so that a change that races with an erasure brings nothing back. */
  async change(id: string, contact: Contact): Promise<void> {
    await this.contacts.model.updateOne(
      { _id: id },
      { $set: { contact, keys: searchKeysOf(contact) } },
    );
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

  /** Like `change`, it never creates one. */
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
