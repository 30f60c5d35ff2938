import type { ClientSession } from 'mongoose';
import type { Account } from '../../domain/guests/account.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import type { Collection } from '../mongo/collection.js';
import type { Contacts } from './contacts.js';
import { isDuplicateKey, type Database } from '../mongo/database.js';
import { newId } from '../mongo/ids.js';

/** How a guest proves that an account is theirs. Who they are is kept with the contacts. */
export interface Login {
  accountId: string;
  passwordHash: string;
  /** Rises with each new password, which invalidates tokens issued under an earlier generation. */
  generation: number;
}

export class Accounts {
  private readonly logins: Collection<Login>;

  constructor(
    private readonly db: Database,
    private readonly contacts: Contacts,
  ) {
    this.logins = db.collection('logins');
  }

  login(accountId: string): Promise<Login | null> {
    return this.logins.get(accountId);
  }

  async loginOf(email: string): Promise<Login | null> {
    const account = await this.contacts.accountOf(email);
    return account && this.login(account.id);
  }

  async open(
    { email, name }: Pick<Account, 'email' | 'name'>,
    passwordHash: string,
  ): Promise<Login | Refused> {
    const id = newId();
    const account = { id, email, name, phone: null, addresses: [], preferences: { email: true } };
    const login = { accountId: id, passwordHash, generation: 1 };
    try {
      await this.db.transaction(async (session) => {
        await this.contacts.addAccount(account, session);
        await this.logins.insert([{ _id: id, ...login }], session);
      });
      return login;
    } catch (error) {
      if (!isDuplicateKey(error)) throw error;
      const detail = 'This e-mail address has an account. Sign in, or reset the password.';
      return refuse('conflict', detail, 'email');
    }
  }

  /** Null if `generation` is stale, so only one of two concurrent uses of a reset link succeeds. */
  async changePassword(
    { accountId, generation }: Omit<Login, 'passwordHash'>,
    passwordHash: string,
  ): Promise<Login | null> {
    const login = { accountId, passwordHash, generation: generation + 1 };
    const isChanged = await this.logins.update(
      accountId,
      { $set: login },
      { onlyIf: { generation } },
    );
    return isChanged ? login : null;
  }

  async erase(accountId: string, session: ClientSession): Promise<void> {
    await this.logins.delete(accountId, { session });
    await this.contacts.erase([accountId], session);
  }
}
