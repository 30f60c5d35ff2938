import { formatMoney } from '../currency.js';
import { phrase, type Phrase, type Translate } from '../language/phrase.js';
import { sum } from '../money.js';
import { refuse, type Refused } from '../refusal.js';
import { mondayOf } from '../time.js';

export const ACCOUNT_KINDS = ['gift', 'prepaid', 'house'] as const;
export type AccountKind = (typeof ACCOUNT_KINDS)[number];

export const ALLOWANCE_PERIODS = ['day', 'week', 'month'] as const;

/** Money that someone else pays for each period. What is not spent in its period lapses. */
export interface Allowance {
  amount: number;
  per: (typeof ALLOWANCE_PERIODS)[number];
  payer?: string;
}

/** What a manager says of an account. Only holds and loads change its money. */
export interface AccountTerms {
  name?: string;
  /** An employee's or a student's number, or a cost centre. */
  reference?: string;
  /** Price rules for this group apply to it. */
  group?: string;
  /** How far below 0 its balance may go. */
  creditLimit: number;
  allowance?: Allowance;
  isBlocked: boolean;
}

/** A gift card, a prepaid badge or a house account. It is good throughout its organisation. */
export interface ValueAccount {
  id: string;
  organisation: string;
  /** Where it was issued. That location's managers look after it. */
  locationId: string;
  currency: string;
  kind: AccountKind;
  terms: AccountTerms;
  /** The last four characters of its code. The code itself is not kept. */
  codeEnd: string;
  /** Its code was given, such as a badge's number, and so may be guessed from another. */
  hasOwnCode: boolean;
  /** The guest's account that it is linked to. */
  holderId: string | null;
  /** Its own money, including what is held. Below 0, what it owes. */
  balance: number;
  held: number;
  /** Some of its balance came from a test card, and so must buy nothing real. */
  hasTestMoney?: boolean;
  /** By the business day of each order, whether captured or still held. */
  allowanceUsed: { day: string; amount: number }[];
  createdAt: number;
}

/** What an order knows of the account that pays for it. The code never enters a workflow. */
export type AccountRef = Pick<ValueAccount, 'id' | 'kind' | 'codeEnd'>;

export interface Funds {
  balance: number;
  held: number;
  allowanceLeft: number;
  available: number;
}

/** For an order that belongs to `day`. */
export function fundsOf(account: ValueAccount, day: string): Funds {
  const { balance, held, terms } = account;
  const allowanceLeft = allowanceLeftOn(account, day);
  const own = Math.max(0, balance + terms.creditLimit - held);
  return { balance, held, allowanceLeft, available: allowanceLeft + own };
}

function allowanceLeftOn(
  { terms: { allowance }, allowanceUsed }: ValueAccount,
  day: string,
): number {
  if (!allowance) return 0;
  const period = periodOf(day, allowance.per);
  const used = allowanceUsed.filter((each) => periodOf(each.day, allowance.per) === period);
  return Math.max(0, allowance.amount - sum(used.map(({ amount }) => amount)));
}

function periodOf(day: string, per: Allowance['per']): string {
  if (per === 'day') return day;
  return per === 'week' ? mondayOf(day) : day.slice(0, 7);
}

export const ACCOUNT_BLOCKED = refuse(
  'payment_declined',
  'This badge or card is blocked. Nothing was charged.',
  'code',
);

export const TOO_LITTLE = refuse(
  'insufficient_balance',
  'There is too little on this badge or card. Nothing was charged.',
  'code',
);

/** As a hold would answer, but it says how much there is. */
export function refuseUnlessCovered(
  account: ValueAccount,
  amount: number,
  day: string,
): Refused | null {
  if (account.terms.isBlocked) return ACCOUNT_BLOCKED;
  const { available } = fundsOf(account, day);
  if (amount <= available) return null;
  if (available === 0) return TOO_LITTLE;
  const why = phrase('Only {available} is left on this badge or card. Nothing was charged.', {
    available: formatMoney(available, account.currency),
  });
  return refuse('insufficient_balance', why, 'code');
}

export const KIND_NAMES: Record<AccountKind, Phrase> = {
  gift: phrase('Gift card'),
  prepaid: phrase('Badge'),
  house: phrase('House account'),
};

export function nameOfAccount({ kind, codeEnd }: Omit<AccountRef, 'id'>, t: Translate): string {
  return `${t(KIND_NAMES[kind])} ${codeEnd && `•••• ${codeEnd}`}`.trim();
}
