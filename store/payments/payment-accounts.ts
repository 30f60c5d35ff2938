import { organisationKey } from '../../domain/organisations/organisation.js';
import {
  accountKey,
  MAX_PAYMENT_ACCOUNTS,
  type AccountSecrets,
  type AccountWithSecrets,
  type PaymentAccount,
} from '../../domain/payments/accounts.js';
import type { Actor } from '../../domain/staff/access.js';
import type { AuditEntry } from '../../domain/staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Audit } from '../staff/audit.js';
import { shutOutFormat1 } from '../mongo/format.js';

export class PaymentAccounts {
  private readonly entries: Collection<{
    organisation: string;
    account: PaymentAccount;
    sealed: string;
  }>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.entries = db.sealedCollection('payment_accounts', [{ organisation: 1 }]);
  }

  async get(key: string): Promise<PaymentAccount | null> {
    return (await this.entries.get(key))?.account ?? null;
  }

  async withSecrets(key: string): Promise<AccountWithSecrets | null> {
    const entry = await this.entries.get(key);
    return (
      entry && {
        account: entry.account,
        secrets: this.db.keys.unseal(entry.sealed) as AccountSecrets,
      }
    );
  }

  async of(organisation: string): Promise<PaymentAccount[]> {
    const found = await this.entries.find({ organisation }, { limit: MAX_PAYMENT_ACCOUNTS });
    return found.map(({ account }) => account);
  }

  save({ account, secrets }: AccountWithSecrets, by: Actor): Promise<void> {
    const key = accountKey(account);
    const entry = {
      organisation: account.organisation,
      account,
      sealed: this.db.keys.seal(secrets),
    };
    return this.db.transaction(async (session) => {
      const before = (await this.entries.get(key, session))?.account ?? null;
      await this.entries.set(key, entry, session);
      await shutOutFormat1(this.db, session);
      await this.audit.append(
        [{ ...about(account, by, 'saved'), before, after: account }],
        session,
      );
    });
  }

  delete(account: PaymentAccount, by: Actor): Promise<void> {
    const entry = { ...about(account, by, 'deleted'), before: account, after: null };
    return this.db.transaction(async (session) => {
      if (await this.entries.delete(accountKey(account), { session }))
        await this.audit.append([entry], session);
    });
  }
}

function about(
  { id, organisation }: PaymentAccount,
  by: Actor,
  what: string,
): Omit<AuditEntry, 'before' | 'after'> {
  const locationId = organisationKey(organisation);
  return { locationId, by, action: `payment_account.${what}`, subject: id };
}
