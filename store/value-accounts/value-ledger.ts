import type { ClientSession } from 'mongoose';
import { assert } from '../../domain/assert.js';
import type { NewEntry, Posting } from '../../domain/books/journal/entry.js';
import { formatMoney } from '../../domain/currency.js';
import { phrase } from '../../domain/language/phrase.js';
import { toStore } from '../../domain/language/stored.js';
import type { Order } from '../../domain/orders/order.js';
import { takesTestCards } from '../../domain/orders/owed.js';
import type { Hold } from '../../domain/payments/payments.js';
import { refundKey, type Refund } from '../../domain/payments/refunds.js';
import { hasProvider } from '../../domain/payments/tender-kinds.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { SYSTEM } from '../../domain/staff/access.js';
import type { ValueAccount } from '../../domain/value-accounts/account.js';
import { balanceIn, creditEntry, spendingEntry } from '../../domain/value-accounts/entries.js';
import {
  accountAfter,
  decideHold,
  paymentStateOf,
  spentBetween,
  totalOf,
  type HoldRequest,
  type ValueHold,
} from '../../domain/value-accounts/hold.js';
import { Turns } from '../../platform/turns.js';
import type { Journal } from '../books/journal.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Payments } from '../payments/payments.js';
import type { ValueAccounts } from './value-accounts.js';

type StoredHold = ValueHold & { accountId: string; orderId: string };
type Cause = Pick<NewEntry, 'id' | 'locationId' | 'by' | 'reason'>;

const MAX_HOLDS = 100_000;

/** Moves the money of value accounts. Each movement is one transaction with its entry in the journal. */
export class ValueLedger {
  private readonly holds: Collection<StoredHold>;
  private readonly turns = new Turns();

  constructor(
    private readonly db: Database,
    private readonly accounts: ValueAccounts,
    private readonly payments: Payments,
    private readonly journal: Journal,
  ) {
    this.holds = db.collection('value_holds', [{ accountId: 1, status: 1 }, { orderId: 1 }]);
  }

  /**
   * Safe to repeat, in any order. Every change writes the account, so two tills that ask at once
   * conflict, and the second is decided on what the first left.
   */
  move(hold: Hold, request: HoldRequest): Promise<ValueHold> {
    assert(hold.valueAccount, `payment ${hold.key} names a value account`);
    const { id: accountId, day, number, by } = hold.valueAccount;
    const { key, orderId, locationId } = hold;
    return this.inTurn(accountId, async (account, session) => {
      const before = await this.holds.get(key, session);
      const after = decideHold(account, before, request, day);
      if (after === before) return after;

      const { balance, held, allowanceUsed } = accountAfter(account, before, after, day);
      await this.accounts.accounts.set(accountId, { balance, held, allowanceUsed }, session);
      await this.holds.set(key, { ...after, accountId, orderId }, session);
      await this.payments.recordEach([{ hold, state: paymentStateOf(after) }], session);

      const spent = spentBetween(before, after);
      if (totalOf(spent) === 0) return after;
      const id = `value-${'key' in request ? request.key : `${key}-${request.action}`}`;
      const cause = { id, locationId, by, at: Date.now(), reason: reasonFor(number) };
      await this.journal.post([spendingEntry(account, spent, after.payer, cause)], session);
      return after;
    });
  }

  hold(key: string): Promise<ValueHold | null> {
    return this.holds.get(key);
  }

  /** Credits what was paid for a load. A repeat does nothing. */
  load(
    { id, locationId, number, load, history, tenders, policy }: Order,
    amount: number,
  ): Promise<void> {
    assert(load, `order ${id} is a load`);
    const cause = {
      id: loadKey(id),
      locationId,
      by: history[0]?.by ?? SYSTEM,
      reason: reasonFor(number),
    };
    return this.inTurn(load.id, async (account, session) => {
      const [earlier] = await this.journal.getMany([cause.id], session);
      if (earlier) return;
      await this.credit(account, 'load', amount, cause, session);
      const isByTestCard = tenders.some(hasProvider) && takesTestCards({ policy });
      const hasTestMoney = isByTestCard || (account.hasTestMoney === true && account.balance > 0);
      await this.accounts.accounts.set(account.id, { hasTestMoney }, session);
    });
  }

  /** Takes a load's refund off its account before any money goes back, unless that has been spent. */
  async beginRefund(
    { load, number }: Order,
    { id, locationId, by, amount }: Refund,
    session: ClientSession,
  ): Promise<Refused | null> {
    if (!load) return null;
    const account = await this.accounts.existing(load.id, session);
    const unspent = Math.max(0, account.balance - account.held);
    // A house account's payment that is taken back is simply owed again.
    if (amount > unspent && account.kind !== 'house')
      return refuse(
        'refund_exceeds_payment',
        phrase('Only {amount} is left on this badge or card.', {
          amount: formatMoney(unspent, account.currency),
        }),
      );
    await this.credit(
      account,
      'load',
      -amount,
      { id: loadKey(id), locationId, by, reason: reasonFor(number) },
      session,
    );
    return null;
  }

  /** Puts back the parts of a load's refund that have just failed. */
  async followRefund(
    { load, number }: Order,
    before: Refund,
    after: Refund,
    session: ClientSession,
  ): Promise<void> {
    if (!load) return;
    for (const [index, { tenderId, status, amount }] of after.parts.entries()) {
      if (status !== 'failed' || before.parts[index]?.status === 'failed') continue;
      const cause = {
        id: loadKey(refundKey(after.id, tenderId)),
        locationId: after.locationId,
        by: SYSTEM,
        reason: reasonFor(number),
      };
      await this.credit(
        await this.accounts.existing(load.id, session),
        'load',
        amount,
        cause,
        session,
      );
    }
  }

  /** Settles what an account owes out of its holder's wages, once for each `cause`. Gives the amount. */
  deduct(accountId: string, cause: Cause): Promise<number> {
    return this.inTurn(accountId, async (account, session) => {
      const [earlier] = await this.journal.getMany([cause.id], session);
      if (earlier || account.balance >= 0) return balanceIn(earlier?.postings ?? []);
      await this.credit(account, 'deduction', -account.balance, cause, session);
      return -account.balance;
    });
  }

  /** Each of a location's accounts beside its postings and its open holds, all read at one instant. */
  async *withEvidence(locationId: string): AsyncGenerator<[ValueAccount, Posting[], ValueHold[]]> {
    for await (const page of this.accounts.all(locationId)) {
      const ids = page.map(({ id }) => id);
      if (ids.length === 0) return;
      yield* await this.db.transaction(async (session) => {
        const accounts = await this.accounts.accounts.getMany(ids, session);
        const sums = await this.journal.sumsOfAccounts(ids, {}, session);
        const holds = await this.holds.find(
          { accountId: { $in: ids }, status: 'held' },
          { limit: MAX_HOLDS, session },
        );
        return accounts.map((account): [ValueAccount, Posting[], ValueHold[]] => [
          account,
          sums.filter(({ valueAccount }) => valueAccount === account.id),
          holds.filter(({ accountId }) => accountId === account.id),
        ]);
      });
    }
  }

  holdsOf(orderIds: string[]): Promise<StoredHold[]> {
    return this.holds.find({ orderId: { $in: orderIds } }, { limit: MAX_HOLDS });
  }

  /** What a load and its refunds have added to their account. */
  async loadedBy(orderId: string, refunds: Refund[]): Promise<number> {
    const causes = refunds.flatMap(({ id, parts }) => [
      id,
      ...parts.map(({ tenderId }) => refundKey(id, tenderId)),
    ]);
    const entries = await this.journal.getMany([orderId, ...causes].map(loadKey));
    return balanceIn(entries.flatMap(({ postings }) => postings));
  }

  private async credit(
    account: ValueAccount,
    kind: 'load' | 'deduction',
    amount: number,
    cause: Cause,
    session: ClientSession,
  ): Promise<void> {
    await this.accounts.accounts.set(account.id, { balance: account.balance + amount }, session);
    await this.journal.post(
      [creditEntry(account, kind, amount, { ...cause, at: Date.now() })],
      session,
    );
  }

  private inTurn<T>(
    accountId: string,
    work: (account: ValueAccount, session: ClientSession) => Promise<T>,
  ): Promise<T> {
    return this.turns.take(accountId, () =>
      this.db.transaction(async (session) =>
        work(await this.accounts.existing(accountId, session), session),
      ),
    );
  }
}

function loadKey(cause: string): string {
  return `value-${cause}-load`;
}

function reasonFor(number: number): string {
  return toStore('stored|Order {number}', { number: `${number}` });
}
