import { randomBytes } from 'node:crypto';
import type { ClientSession } from 'mongoose';
import { assert } from '../../domain/assert.js';
import type { Location } from '../../domain/locations/location.js';
import { differenceBetween } from '../../domain/menu/changes.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { cleanCode } from '../../domain/scanned-code.js';
import type { Actor } from '../../domain/staff/access.js';
import type { AuditEntry } from '../../domain/staff/audit.js';
import { DAY, SECOND } from '../../domain/time.js';
import type {
  AccountKind,
  AccountTerms,
  ValueAccount,
} from '../../domain/value-accounts/account.js';
import { everyPage, type Page, type PageRequest } from '../../platform/page.js';
import { newShortCode } from '../../platform/short-code.js';
import type { Collection } from '../mongo/collection.js';
import type { Database, Index } from '../mongo/database.js';
import type { Audit } from '../staff/audit.js';

export interface StoredAccount extends ValueAccount {
  /** The key of its code in `value_codes`. */
  codeKey: string;
  /** Its name and reference in lower case, to sort and search by. */
  searchText: string;
  /** The encrypted code with which its holder links it, until they have. */
  sealed: string | null;
  /** Set on a gift card that a guest has begun to buy. It is deleted unless they try to pay. */
  unpaidSince?: Date | null;
}

export type NewAccount = Pick<
  ValueAccount,
  'organisation' | 'locationId' | 'currency' | 'kind' | 'terms'
>;

/** About 71 bits, which nobody can guess. */
const CODE_LENGTH = 16;
const MAX_PER_HOLDER = 20;
const CODE_TAKEN = refuse('conflict', 'Another badge or card has this code.', 'code');

/** Accounts as managers describe them. `ValueLedger` moves their money. */
export class ValueAccounts {
  readonly accounts: Collection<StoredAccount>;
  /** By a keyed hash of each code, which keeps codes unique and out of the database. */
  private readonly codes: Collection<{ accountId: string; unpaidSince?: Date | null }>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    const expiry: Index = [{ unpaidSince: 1 }, { expireAfterSeconds: DAY / SECOND }];
    this.accounts = db.sealedCollection('value_accounts', [
      { locationId: 1, searchText: 1, _id: 1 },
      { locationId: 1, 'terms.reference': 1 },
      { holderId: 1 },
      expiry,
    ]);
    this.codes = db.collection('value_codes', [expiry]);
  }

  get(id: string): Promise<StoredAccount | null> {
    return this.accounts.get(id);
  }

  withCode(organisation: string, code: string): Promise<StoredAccount | null> {
    return this.withKey(this.keyOf(organisation, code));
  }

  async withReference(locationId: string, reference: string): Promise<StoredAccount | null> {
    const [account] = await this.accounts.find(
      { locationId, 'terms.reference': reference },
      { limit: 1 },
    );
    return account ?? null;
  }

  heldBy(holderId: string, { organisation, currency }: Location): Promise<StoredAccount[]> {
    return this.accounts.find(
      { holderId, organisation, currency },
      { limit: MAX_PER_HOLDER, sort: { createdAt: 1 } },
    );
  }

  list(
    locationId: string,
    { kind, q, ...page }: PageRequest & { kind?: AccountKind; q?: string },
  ): Promise<Page<StoredAccount>> {
    const words = q
      ?.toLowerCase()
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replaceAll('\0', '');
    const filter = {
      locationId,
      unpaidSince: null,
      ...(kind && { kind }),
      ...(q && { $or: [{ searchText: { $regex: words } }, { codeEnd: cleanCode(q).slice(-4) }] }),
    };
    return this.accounts.page(filter, { by: 'searchText', direction: 1 }, page);
  }

  all(locationId: string, kind?: AccountKind): AsyncGenerator<StoredAccount[]> {
    return everyPage((page) => this.list(locationId, { ...page, kind }));
  }

  /** Without `ownCode` it makes one up. This is the only time that the code can be read. */
  issue(
    details: NewAccount,
    ownCode: string | undefined,
    by: Actor,
  ): Promise<{ account: StoredAccount; code: string } | Refused> {
    const code = ownCode ?? newCode();
    const account: StoredAccount = {
      ...details,
      ...this.codeFields(details, code, ownCode !== undefined),
      id: randomBytes(12).toString('hex'),
      searchText: searchTextOf(details.terms),
      holderId: null,
      sealed: null,
      balance: 0,
      held: 0,
      allowanceUsed: [],
      createdAt: Date.now(),
      unpaidSince: by.role === 'guest' ? new Date() : null,
    };
    return this.db.transaction(async (session) => {
      const { id: accountId, codeKey, unpaidSince } = account;
      if (await this.codes.insertOnce(codeKey, { accountId, unpaidSince }, session))
        return CODE_TAKEN;
      const sealed = account.kind === 'gift' ? null : await this.newLinkCode(account, session);
      await this.accounts.insert([{ _id: accountId, ...account, sealed }], session);
      if (!unpaidSince)
        await this.note(
          account,
          by,
          'issued',
          { before: null, after: figuresOf(account.terms) },
          session,
        );
      return { account: { ...account, sealed }, code };
    });
  }

  describe(account: StoredAccount, terms: AccountTerms, by: Actor): Promise<StoredAccount> {
    const changes = { terms, searchText: searchTextOf(terms) };
    return this.db.transaction(async (session) => {
      await this.accounts.set(account.id, changes, session);
      await this.note(
        account,
        by,
        'saved',
        differenceBetween(figuresOf(account.terms), figuresOf(terms)),
        session,
      );
      return { ...account, ...changes };
    });
  }

  async block(id: string, by: Actor): Promise<void> {
    const account = await this.get(id);
    if (account && !account.terms.isBlocked)
      await this.describe(account, { ...account.terms, isBlocked: true }, by);
  }

  /** The old code stops working, and the money stays. */
  replaceCode(
    id: string,
    ownCode: string | undefined,
    by: Actor,
  ): Promise<{ account: StoredAccount; code: string } | Refused> {
    const code = ownCode ?? newCode();
    return this.db.transaction(async (session) => {
      const before = await this.existing(id, session);
      const changes = {
        ...this.codeFields(before, code, ownCode !== undefined),
        terms: { ...before.terms, isBlocked: false },
      };
      if (await this.codes.insertOnce(changes.codeKey, { accountId: id }, session))
        return CODE_TAKEN;
      await this.codes.delete(before.codeKey, { session });
      await this.accounts.set(id, changes, session);
      await this.note(
        before,
        by,
        'replaced',
        { before: { codeEnd: before.codeEnd }, after: { codeEnd: changes.codeEnd } },
        session,
      );
      return { account: { ...before, ...changes }, code };
    });
  }

  /** For a gift card that someone is about to pay for. */
  async keep({ id, codeKey, unpaidSince }: StoredAccount): Promise<void> {
    if (!unpaidSince) return;
    await this.codes.update(codeKey, { $set: { unpaidSince: null } });
    await this.accounts.update(id, { $set: { unpaidSince: null } });
  }

  linkCodeOf({ sealed }: StoredAccount): string | null {
    return sealed === null ? null : (this.db.keys.unseal(sealed) as { code: string }).code;
  }

  /** A link code works for one holder. Giving it again, they get the same account. */
  link(organisation: string, code: string, holderId: string): Promise<StoredAccount | null> {
    return this.db.transaction(async (session) => {
      const account = await this.withKey(this.linkKeyOf(organisation, code), session);
      if (!account || account.holderId === holderId) return account;
      const isCurrent = cleanCode(this.linkCodeOf(account) ?? '') === cleanCode(code);
      if (!isCurrent) return null;
      await this.accounts.set(account.id, { holderId, sealed: null }, session);
      return { ...account, holderId, sealed: null };
    });
  }

  /** Frees it from its holder, and gives it a new link code. */
  unlink(id: string, by: Actor): Promise<StoredAccount> {
    return this.db.transaction(async (session) => {
      const account = await this.existing(id, session);
      const changes = { holderId: null, sealed: await this.newLinkCode(account, session) };
      await this.accounts.set(id, changes, session);
      await this.note(account, by, 'unlinked', { before: null, after: null }, session);
      return { ...account, ...changes };
    });
  }

  async unlinkAll(holderId: string): Promise<void> {
    for await (const ids of this.accounts.keys({ holderId }, { _id: 1 }))
      for (const id of ids) await this.unlink(id, { role: 'guest' });
  }

  async existing(id: string, session: ClientSession): Promise<StoredAccount> {
    const account = await this.accounts.get(id, session);
    assert(account, `value account ${id} is stored`);
    return account;
  }

  private async withKey(key: string, session?: ClientSession): Promise<StoredAccount | null> {
    const found = await this.codes.get(key, session);
    return found && this.accounts.get(found.accountId, session);
  }

  private async newLinkCode(
    { id, organisation }: ValueAccount,
    session: ClientSession,
  ): Promise<string> {
    const code = newCode();
    await this.codes.set(this.linkKeyOf(organisation, code), { accountId: id }, session);
    return this.db.keys.seal({ code });
  }

  private codeFields(
    { organisation }: NewAccount,
    code: string,
    hasOwnCode: boolean,
  ): Pick<StoredAccount, 'codeKey' | 'codeEnd' | 'hasOwnCode'> {
    const clean = cleanCode(code);
    // The end of a short number would be most of it.
    const codeEnd = clean.slice(Math.max(clean.length - 4, Math.ceil(clean.length / 2)));
    return { codeKey: this.keyOf(organisation, code), codeEnd, hasOwnCode };
  }

  private keyOf(organisation: string, code: string): string {
    return this.db.fingerprint(['code', organisation, cleanCode(code)].join('/'));
  }

  private linkKeyOf(organisation: string, code: string): string {
    return this.db.fingerprint(['link', organisation, cleanCode(code)].join('/'));
  }

  private note(
    { id, locationId }: ValueAccount,
    by: Actor,
    action: string,
    change: Pick<AuditEntry, 'before' | 'after'>,
    session: ClientSession,
  ): Promise<void> {
    return this.audit.append(
      [{ locationId, by, action: `value_account.${action}`, subject: id, ...change }],
      session,
    );
  }
}

/** In groups of four, to be read out. */
function newCode(): string {
  return newShortCode(CODE_LENGTH).replace(/(.{4})(?=.)/g, '$1-');
}

/** Those with no name come last. */
function searchTextOf({ name = '~', reference = '' }: AccountTerms): string {
  return `${name} ${reference}`.toLowerCase();
}

/** The audit log is never erased, so it gets nobody's name. */
function figuresOf({ name, reference, ...figures }: AccountTerms): object {
  return figures;
}
