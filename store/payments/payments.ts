import type { ClientSession } from 'mongoose';
import { assert } from '../../domain/assert.js';
import { SYSTEM } from '../../domain/staff/access.js';
import {
  isNewer,
  type Hold,
  type Merchant,
  type NextAction,
  type PaymentState,
  type ProviderPayment,
} from '../../domain/payments/payments.js';
import type { Audit } from '../staff/audit.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

export interface PaymentRecord {
  hold: Hold;
  state: PaymentState;
  begunAt: number;
  /** The provider's id, once one of its answers has arrived. */
  reference: string | null;
  /** The provider's id for the request to a reader, once that has been made. Null if it was refused. */
  readerRequest?: string | null;
  /** The encrypted `NextAction`, while the bank waits for the guest. Never copied to the order. */
  sealed: string | null;
  /** Set by compensation, so that an authorisation or capture that completes late is undone too. */
  isRevoked: boolean;
  /** While set, the sweep asks the provider for a late authorisation, and releases it. */
  watchUntil: number | null;
}

interface PaymentNews extends Partial<Pick<ProviderPayment, 'reference' | 'nextAction'>> {
  hold: Hold;
  state: PaymentState;
  correlationId?: string;
}

const NOTHING_TAKEN = { captured: 0, refunded: 0 };
const MAX_WATCHED = 500;

/** Our own record of each hold. It exists before the provider is first called. */
export class Payments {
  private readonly records: Collection<PaymentRecord>;

  constructor(
    private readonly db: Database,
    private readonly audit: Audit,
  ) {
    this.records = db.sealedCollection('payments', [
      { reference: 1 },
      [
        { 'hold.account': 1, begunAt: 1 },
        { partialFilterExpression: { 'hold.account': { $exists: true } } },
      ],
      [{ watchUntil: 1 }, { partialFilterExpression: { watchUntil: { $gt: 0 } } }],
    ]);
  }

  get({ key }: Pick<Hold, 'key'>): Promise<PaymentRecord | null> {
    return this.records.get(key);
  }

  getMany(keys: string[]): Promise<PaymentRecord[]> {
    return this.records.getMany(keys);
  }

  async nextAction(key: string): Promise<NextAction | undefined> {
    const record = await this.get({ key });
    return record?.sealed ? (this.db.keys.unseal(record.sealed) as NextAction) : undefined;
  }

  async byReference(merchant: Merchant, reference: string): Promise<PaymentRecord | null> {
    const { provider, account } = merchant;
    const [record] = await this.records.find(
      { reference, 'hold.provider': provider, 'hold.account': account ?? { $exists: false } },
      { limit: 1 },
    );
    return record ?? null;
  }

  /** The latest payment that this account's provider has held money for, or that still may get some. */
  async latestWith(account: string): Promise<PaymentRecord | null> {
    const isReal = {
      'state.status': { $ne: 'declined' as const },
      $or: [{ reference: { $ne: null } }, { isRevoked: false }],
    };
    const [record] = await this.records.find(
      { 'hold.account': account, ...isReal },
      { limit: 1, sort: { begunAt: -1 } },
    );
    return record ?? null;
  }

  /** Notes that the provider is about to be called. Gives the record, if there was one already. */
  begin(hold: Hold): Promise<PaymentRecord | null> {
    return this.records.insertOnce(hold.key, newRecord(hold));
  }

  /** Gives the record as it was. Null means that the provider was never called, and never will be. */
  async revoke(hold: Hold): Promise<PaymentRecord | null> {
    const state = { status: 'released' as const, ...NOTHING_TAKEN };
    const before = await this.records.insertOnce(hold.key, {
      ...newRecord(hold),
      state,
      isRevoked: true,
    });
    if (before) await this.records.set(hold.key, { isRevoked: true });
    return before;
  }

  /** As `begin`, in the caller's transaction. Gives the keys of the holds that had no record. */
  beginEach(holds: Hold[], session: ClientSession): Promise<string[]> {
    return this.records.insertEachOnce(
      holds.map((hold) => [hold.key, newRecord(hold)]),
      session,
    );
  }

  /** Stores the payment's state if it is newer than the stored one. Returns the current record. */
  async record(hold: Hold, state: PaymentState, answer?: ProviderPayment): Promise<PaymentRecord> {
    const news = { hold, state, reference: answer?.reference, nextAction: answer?.nextAction };
    const [record] = await this.db.transaction((session) => this.recordEach([news], session));
    assert(record, 'each piece of news has a record');
    return record;
  }

  /** As `record`, in the caller's transaction. */
  async recordEach(news: PaymentNews[], session: ClientSession): Promise<PaymentRecord[]> {
    const found = await this.records.getMany(
      news.map(({ hold }) => hold.key),
      session,
    );
    const records = new Map(found.map((record) => [record.hold.key, record]));
    const changed = new Map<string, PaymentRecord>();
    const entries: Parameters<Audit['append']>[0] = [];
    const current = news.map(({ hold, state, reference = null, nextAction, correlationId }) => {
      const before = changed.get(hold.key) ?? records.get(hold.key) ?? newRecord(hold);
      if (!isNewer(state, before.state)) return before;
      const sealed = nextAction ? this.db.keys.seal(nextAction) : null;
      const after = { ...before, state, reference: before.reference ?? reference, sealed };
      changed.set(hold.key, after);
      entries.push({
        locationId: hold.locationId,
        by: SYSTEM,
        action: `payment.${state.status}`,
        subject: hold.orderId,
        before: before.state,
        after: { ...state, key: hold.key, amount: hold.amount },
        ...(correlationId && { correlationId }),
      });
      return after;
    });
    await this.records.setMany([...changed], session);
    await this.audit.append(entries, session);
    return current;
  }

  /** The first one stays, and is returned. */
  async noteReaderRequest({ key }: Hold, id: string | null): Promise<string | null> {
    const onlyIf = { readerRequest: { $exists: false } };
    await this.records.update(key, { $set: { readerRequest: id } }, { onlyIf });
    return (await this.get({ key }))?.readerRequest ?? null;
  }

  watch(hold: Hold, watchUntil: number | null): Promise<void> {
    return this.records.set(hold.key, { watchUntil });
  }

  watched(): Promise<PaymentRecord[]> {
    return this.records.find(
      { watchUntil: { $gt: 0 } },
      { limit: MAX_WATCHED, sort: { watchUntil: 1 } },
    );
  }
}

/** What a provider needs in order to find the payment. */
export function knownHold({
  hold,
  reference,
  begunAt,
}: PaymentRecord): Hold & Pick<PaymentRecord, 'reference' | 'begunAt'> {
  return { ...hold, reference, begunAt };
}

export function newRecord(hold: Hold): PaymentRecord {
  return {
    hold,
    state: { status: 'pending', ...NOTHING_TAKEN },
    begunAt: Date.now(),
    reference: null,
    sealed: null,
    isRevoked: false,
    watchUntil: null,
  };
}
