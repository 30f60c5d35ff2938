import type { ClientSession } from 'mongoose';
import type { Account } from '../../domain/guests/account.js';
import { searchKeysOf, type Contact } from '../../domain/guests/contact.js';
import type { Order } from '../../domain/orders/order.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

/** An order's contact details, keyed by the order's id. */
interface Entry {
  sealed: string;
  locationId: string;
  createdAt: number;
  /** Fingerprints of the terms that the guest can be searched by. */
  keys: string[];
}

export interface FoundContact {
  orderId: string;
  contact: Contact;
  createdAt: number;
}

/** An account's details, keyed by the account's id. */
interface Profile {
  sealed: string;
  emailKey: string;
}

/** The one place that holds guests' names, e-mail addresses and phone numbers, all encrypted. */
export class Contacts {
  /** One for each order, as given at checkout. */
  private readonly contacts: Collection<Entry>;
  /** One for each account, in the same collection. */
  private readonly profiles: Collection<Profile>;

  constructor(private readonly db: Database) {
    this.contacts = db.sealedCollection('contacts', [
      [{ emailKey: 1 }, { unique: true, sparse: true }],
      { locationId: 1, keys: 1, createdAt: 1 },
      { locationId: 1, createdAt: 1 },
    ]);
    this.profiles = db.existingCollection('contacts');
  }

  async get(id: string): Promise<Contact | null> {
    const entry = await this.contacts.get(id);
    return entry && this.contactIn(entry);
  }

  async getMany(ids: string[]): Promise<Map<string, Contact>> {
    const found = await this.contacts.findWithKeys({ _id: { $in: ids } }, { limit: ids.length });
    return new Map(found.map((entry) => [entry._id, this.contactIn(entry)]));
  }

  /** The newest contacts that match all of the search keys. */
  async find(locationId: string, keys: string[], limit: number): Promise<FoundContact[]> {
    const found = await this.contacts.findWithKeys(
      { locationId, ...(keys.length > 0 && { keys: { $all: this.fingerprints(keys) } }) },
      { limit, sort: { createdAt: -1 } },
    );
    return found.map((entry) => ({
      orderId: entry._id,
      contact: this.contactIn(entry),
      createdAt: entry.createdAt,
    }));
  }

  add(
    { contactId, locationId, createdAt }: Pick<Order, 'contactId' | 'locationId' | 'createdAt'>,
    contact: Contact,
    session: ClientSession,
  ): Promise<void> {
    const entry = { locationId, createdAt, ...this.fieldsOf(contact) };
    return this.contacts.insert([{ _id: contactId, ...entry }], session);
  }

  /** Never inserts, so a change that races with an erasure cannot bring the contact back. */
  async change(id: string, contact: Contact): Promise<void> {
    await this.contacts.update(id, { $set: this.fieldsOf(contact) });
  }

  async account(id: string): Promise<Account | null> {
    const profile = await this.profiles.get(id);
    return profile && this.accountIn(profile);
  }

  async accountOf(email: string): Promise<Account | null> {
    const [profile] = await this.profiles.find(
      { emailKey: this.db.fingerprint(email) },
      { limit: 1 },
    );
    return profile ? this.accountIn(profile) : null;
  }

  /** Throws a duplicate key error if another account has the e-mail address. */
  addAccount(account: Account, session: ClientSession): Promise<void> {
    const profile = {
      sealed: this.db.keys.seal(account),
      emailKey: this.db.fingerprint(account.email),
    };
    return this.profiles.insert([{ _id: account.id, ...profile }], session);
  }

  /** Like `change`, it never creates one. The e-mail address cannot be changed. */
  async changeAccount(account: Account): Promise<void> {
    await this.profiles.update(
      account.id,
      { $set: { sealed: this.db.keys.seal(account) } },
      { onlyIf: { emailKey: this.db.fingerprint(account.email) } },
    );
  }

  async erase(ids: string[], session: ClientSession): Promise<void> {
    await this.contacts.deleteMany({ _id: { $in: ids } }, session);
  }

  private fieldsOf(contact: Contact): Pick<Entry, 'sealed' | 'keys'> {
    return { sealed: this.db.keys.seal(contact), keys: this.fingerprints(searchKeysOf(contact)) };
  }

  private fingerprints(keys: string[]): string[] {
    return keys.map((key) => this.db.fingerprint(key));
  }

  private contactIn({ sealed }: Entry): Contact {
    return this.db.keys.unseal(sealed) as Contact;
  }

  private accountIn({ sealed }: Profile): Account {
    return this.db.keys.unseal(sealed) as Account;
  }
}
