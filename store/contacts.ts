import type { ClientSession } from 'mongoose';
import type { Contact } from '../domain/contact.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';

/** The one place that holds guests' names, e-mail addresses and phone numbers. */
export class Contacts {
  private readonly contacts: Collection<Contact>;

  constructor(db: Database) {
    this.contacts = db.collection('contacts');
  }

  get(id: string): Promise<Contact | null> {
    return this.contacts.get(id);
  }

  add(id: string, contact: Contact, session: ClientSession): Promise<void> {
    return this.contacts.insert([{ _id: id, ...contact }], session);
  }
}
