import { addDays } from '../../domain/calendar.js';
import { phrase } from '../../domain/language/phrase.js';
import { sum } from '../../domain/money.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { iso } from '../../domain/time.js';
import type { ValueAccount } from '../../domain/value-accounts/account.js';
import { allowancesIn, balanceIn } from '../../domain/value-accounts/entries.js';
import type { Statement, ValueAccountView } from '../../schemas/value-accounts.js';
import type { Days } from '../../store/mongo/days.js';
import { atLocation } from '../access.js';
import { idFor } from '../idempotency.js';
import { useCase } from '../use-case.js';
import { forAccount } from './account-access.js';
import { accountView } from './views.js';

const MAX_LINES = 20_000;

export const readStatement = useCase(
  forAccount('read_books'),
  async (caller, { store }, days: Days): Promise<Statement | Refused> => {
    const { account } = caller;
    const opening = balanceIn(
      await store.journal.sumsOfAccounts([account.id], { to: addDays(days.from, -1) }),
    );
    const lines: Statement['lines'] = [];
    let balance = opening;
    for await (const entries of store.journal.ofAccount(account.id, days)) {
      if (lines.length >= MAX_LINES)
        return refuse(
          'too_large',
          phrase('A statement has at most {max} lines. Choose fewer days.', { max: MAX_LINES }),
        );
      for (const { id, day, at, locationId: location, kind, reason, postings } of entries) {
        const [amount, allowance] = [
          balanceIn(postings),
          sum([...allowancesIn(postings).values()]),
        ];
        balance += amount;
        lines.push({ id, day, at: iso(at), location, kind, reason, amount, allowance, balance });
      }
    }
    return {
      account: accountView(store, account, caller),
      ...days,
      opening,
      closing: balance,
      lines,
    };
  },
);

export interface PayrollRow {
  account: ValueAccount;
  payer: string;
  allowance: number;
  deducted: number;
}

/** One row for each account and payer that had an allowance spent or a deduction made. */
export const exportPayroll = useCase(
  atLocation('read_books'),
  ({ location }, { store }, days: Days) => {
    async function* rows(): AsyncGenerator<PayrollRow> {
      for await (const accounts of store.valueAccounts.all(location.id)) {
        const sums = await store.journal.sumsOfAccounts(
          accounts.map(({ id }) => id),
          days,
        );
        for (const account of accounts) {
          const own = sums.filter(({ valueAccount }) => valueAccount === account.id);
          const deducted = balanceIn(own.filter(({ kind }) => kind === 'deduction'));
          const [[payer, allowance] = ['', 0], ...others] = allowancesIn(own);
          if (allowance !== 0 || deducted !== 0) yield { account, payer, allowance, deducted };
          for (const [payer, allowance] of others) yield { account, payer, allowance, deducted: 0 };
        }
      }
    }
    return Promise.resolve({ location, rows: rows() });
  },
);

/** Brings each badge that has spent on credit back to 0. A repeat under its key finishes the rest. */
export const deductFromWages = useCase(
  atLocation('manage_value_accounts'),
  async ({ location, by }, { store }, idempotencyKey: string) => {
    const run = idFor(location.id, { by, idempotencyKey, body: null });
    const amounts: number[] = [];
    for await (const accounts of store.valueAccounts.all(location.id, 'prepaid')) {
      const idOf = ({ id }: ValueAccount): string => `value-${run}-${id}`;
      const earlier = new Set(
        (await store.journal.getMany(accounts.map(idOf))).map(({ id }) => id),
      );
      for (const account of accounts.filter((each) => each.balance < 0 || earlier.has(idOf(each))))
        amounts.push(
          await store.valueLedger.deduct(account.id, {
            id: idOf(account),
            locationId: location.id,
            by,
          }),
        );
    }
    return { accounts: amounts.filter((amount) => amount > 0).length, amount: sum(amounts) };
  },
);

export const exportAccounts = useCase(atLocation('manage_value_accounts'), (caller, { store }) => {
  async function* rows(): AsyncGenerator<ValueAccountView> {
    for await (const accounts of store.valueAccounts.all(caller.location.id))
      yield* accounts.map((account) => accountView(store, account, caller));
  }
  return Promise.resolve({ location: caller.location, rows: rows() });
});
