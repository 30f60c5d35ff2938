import { formatMoney } from '../../currency.js';
import type { Translate } from '../../language/phrase.js';
import type { Order } from '../../orders/order.js';
import type { Refund } from '../../payments/refunds.js';
import type { Shift } from '../drawers/shift.js';
import { balancesOf, type NewEntry } from '../journal/entry.js';
import { entriesOfOrder, entriesOfRefunds } from '../journal/order-entries.js';
import type { Problem } from './problems.js';

/** Compares what the journal holds for an order with what the order and its refunds come to. */
export function checkJournal(
  order: Order,
  refunds: Refund[],
  posted: NewEntry[],
  t: Translate,
): Problem[] {
  const due = [...entriesOfOrder(order, 0), ...entriesOfRefunds(refunds, order, 0)];
  const balancesIn = (entries: NewEntry[]): Map<string, number> =>
    balancesOf(entries.flatMap(({ postings }) => postings));
  const [inJournal, onOrder] = [balancesIn(posted), balancesIn(due)];
  const money = (amount = 0): string => formatMoney(amount, order.currency);
  return [...new Set([...inJournal.keys(), ...onOrder.keys()])]
    .filter((account) => inJournal.get(account) !== onOrder.get(account))
    .map((account) => ({
      kind: 'journal_mismatch',
      detail: t(
        'Order {number}: the journal has {theirs} on {account}, but the order says {ours}.',
        {
          number: order.number,
          account,
          theirs: money(inJournal.get(account)),
          ours: money(onOrder.get(account)),
        },
      ),
      orderId: order.id,
    }));
}

export interface CheckedShift extends Shift {
  drawerName: string;
  /** Of whoever counted it or, while it is open, opened it. */
  person: string;
  /** Whoever else moved cash in it. */
  others: string[];
  /** What the journal still has in the drawer for this shift. */
  balance: number;
}

export function checkShift(
  shift: CheckedShift,
  isDayOver: boolean,
  currency: string,
  t: Translate,
): Problem[] {
  const { count, balance, drawerName: drawer, person, others } = shift;
  const alsoUsed = others.length > 0 ? ` ${t('It was also used by {others}.', { others })}` : '';
  const money = (amount: number): string => formatMoney(Math.abs(amount), currency);
  const problems: Problem[] = [];
  if (!count && isDayOver)
    problems.push({
      kind: 'shift_not_counted',
      detail: t('{drawer}: the shift that {person} opened has not been counted.', {
        drawer,
        person,
      }),
    });
  if (count && count.difference !== 0)
    problems.push({
      kind: 'cash_over_or_short',
      detail:
        t(
          count.difference < 0
            ? '{drawer} was {amount} short when {person} counted it.'
            : '{drawer} was {amount} over when {person} counted it.',
          { drawer, person, amount: money(count.difference) },
        ) + alsoUsed,
    });
  if (count && balance !== 0)
    problems.push({
      kind: 'journal_mismatch',
      detail: t('{drawer}: the journal differs by {amount} from what its count expected.', {
        drawer,
        amount: money(balance),
      }),
    });
  return problems;
}

/** For cash that no count will ever cover. */
export function cashOutsideShift(
  { orderId, postings }: NewEntry,
  person: string,
  currency: string,
  t: Translate,
): Problem {
  const amount = postings.find(({ account }) => account.startsWith('cash:'))?.amount ?? 0;
  const detail = t(
    amount > 0
      ? '{person} took {amount} in cash outside any shift.'
      : '{person} handed out {amount} in cash outside any shift.',
    { person, amount: formatMoney(Math.abs(amount), currency) },
  );
  return { kind: 'cash_outside_shift', detail, orderId };
}
