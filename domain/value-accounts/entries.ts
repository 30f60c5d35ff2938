import { balanced, balancesOf, type NewEntry, type Posting } from '../books/journal/entry.js';
import { sum } from '../money.js';
import type { ValueAccount } from './account.js';
import { totalOf, type Sources } from './hold.js';

/**
 * An account's money and an order's are written in different transactions, so each posts against this
 * account of the journal. It comes to 0 once both are.
 */
export const VALUE_CLEARING = 'value_clearing';

type Cause = Pick<NewEntry, 'id' | 'locationId' | 'at' | 'by' | 'reason'>;

/** What the holders of one kind of account are owed or, as a debit, owe. */
function owedTo({ kind }: Pick<ValueAccount, 'kind'>): string {
  return `value:${kind}`;
}

/** For a capture or, with amounts below 0, for what goes back. */
export function spendingEntry(
  account: ValueAccount,
  spent: Sources,
  payer: string | undefined,
  cause: Cause,
): NewEntry {
  const total = totalOf(spent);
  return {
    ...cause,
    kind: total > 0 ? 'value_spent' : 'value_returned',
    valueAccount: account.id,
    postings: balanced(
      [owedTo(account), spent.own],
      [payer === undefined ? 'allowances' : `allowances:${payer}`, spent.allowance],
      [VALUE_CLEARING, -total],
    ),
  };
}

/** Money that is paid in, or that payroll takes from wages. Below 0, a load is refunded. */
export function creditEntry(
  account: ValueAccount,
  kind: 'load' | 'deduction',
  amount: number,
  cause: Cause,
): NewEntry {
  const source = kind === 'load' ? VALUE_CLEARING : 'payroll';
  return {
    ...cause,
    kind,
    valueAccount: account.id,
    postings: balanced([source, amount], [owedTo(account), -amount]),
  };
}

/** What some of an account's postings added to its balance. */
export function balanceIn(postings: Posting[]): number {
  return (
    0 - sum(postings.map(({ account, amount }) => (account.startsWith('value:') ? amount : 0)))
  );
}

/** What they charged to its allowance, by payer. The key is empty where none was named. */
export function allowancesIn(postings: Posting[]): Map<string, number> {
  return balancesOf(
    postings.flatMap(({ account, amount }) => {
      const [family, ...payer] = account.split(':');
      return family === 'allowances' ? { account: payer.join(':'), amount } : [];
    }),
  );
}
