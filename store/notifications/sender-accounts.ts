import type { SenderAccount, SenderKind } from '../../domain/notifications/sender-accounts.js';
import { organisationKey } from '../../domain/organisations/organisation.js';
import type { Actor } from '../../domain/staff/access.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import { keyAt } from '../mongo/ids.js';
import { Remembered } from '../mongo/remembered.js';
import { unsealed, type Sealed } from '../mongo/sealed.js';
import type { Audit } from '../staff/audit.js';

type Entry = Sealed<SenderAccount<SenderKind>, 'secret'>;

export class SenderAccounts {
  private readonly entries: Collection<Entry>;
  private readonly remembered = new Remembered((key) => this.entries.get(key));

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.entries = db.sealedCollection('sender_accounts');
  }

  async get<Kind extends SenderKind>(
    organisation: string,
    kind: Kind,
  ): Promise<SenderAccount<Kind> | null> {
    return this.opened(await this.entries.get(keyAt(organisation, kind)));
  }

  /** As `get`, but up to two seconds old, since every checkout's confirmation asks. */
  async recent<Kind extends SenderKind>(
    organisation: string,
    kind: Kind,
  ): Promise<SenderAccount<Kind> | null> {
    return this.opened(await this.remembered.get(keyAt(organisation, kind)));
  }

  /** Null deletes it. */
  async save<Kind extends SenderKind>(
    organisation: string,
    kind: Kind,
    next: Pick<SenderAccount<Kind>, 'account' | 'secret'> | null,
    by: Actor,
  ): Promise<void> {
    const key = keyAt(organisation, kind);
    await this.db.transaction(async (session) => {
      const before = (await this.entries.get(key, session))?.account ?? null;
      if (next) {
        const sealed = this.db.keys.seal({ secret: next.secret });
        await this.entries.set(
          key,
          { organisation, account: next.account, isAdmins: by.role === 'admin', sealed },
          session,
        );
      } else await this.entries.delete(key, { session });
      const action = `${kind}_account.${next ? 'saved' : 'deleted'}`;
      const entry = { locationId: organisationKey(organisation), by, action, subject: kind };
      await this.audit.append([{ ...entry, before, after: next?.account ?? null }], session);
    });
    this.remembered.forget(key);
  }

  private opened<Kind extends SenderKind>(entry: Entry | null): SenderAccount<Kind> | null {
    return entry && unsealed(this.db.keys, entry as Sealed<SenderAccount<Kind>, 'secret'>);
  }
}
