import { assert } from '../../assert.js';
import { sum } from '../../money.js';
import type { Actor } from '../../staff/access.js';

export const ENTRY_KINDS = [
  'sale',
  'payment',
  'payment_returned',
  'refund',
  'refund_reversed',
  'dispute_lost',
  'dispute_reversed',
  'float',
  'paid_in',
  'paid_out',
  'drop',
  'count',
  'load',
  'deduction',
  'value_spent',
  'value_returned',
] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

/** A debit is above 0, and a credit below. docs/till.md lists the accounts. */
export interface Posting {
  account: string;
  amount: number;
}

/** One movement of money, before the journal gives it its day and its shift. */
export interface NewEntry {
  /** Made from its cause, so that a repeat posts nothing. */
  id: string;
  locationId: string;
  kind: EntryKind;
  at: number;
  day?: string;
  by: Actor;
  orderId?: string;
  /** Set if it changes that value account's balance, or spends its allowance. */
  valueAccount?: string;
  reason?: string;
  /** Set if it moves cash. */
  drawer?: string;
  postings: Posting[];
}

export interface JournalEntry extends NewEntry {
  day: string;
  /** Null if its cash moved outside any shift, at a location that counts its drawers. */
  shift?: string | null;
}

/** What guests have paid, less what they were sold. A credit that stays is money owed back. */
export const GUESTS = 'guests';

export function cashAccount(drawer: string): string {
  return `cash:${drawer}`;
}

/** Gives one posting for each account that changes. */
export function balanced(...postings: [account: string, amount: number][]): Posting[] {
  const merged = balancesOf(postings.map(([account, amount]) => ({ account, amount })));
  assert(sum([...merged.values()]) === 0, 'the postings of an entry sum to 0');
  return [...merged].map(([account, amount]) => ({ account, amount }));
}

/** By account, leaving out those that come to 0. */
export function balancesOf(postings: Posting[]): Map<string, number> {
  const balances = new Map<string, number>();
  for (const { account, amount } of postings)
    balances.set(account, (balances.get(account) ?? 0) + amount);
  return new Map([...balances].filter(([, amount]) => amount !== 0));
}
