import type { Problem } from '../books/closing-check/problems.js';
import type { Posting } from '../books/journal/entry.js';
import { formatMoney } from '../currency.js';
import type { Translate } from '../language/phrase.js';
import { sum } from '../money.js';
import type { Order } from '../orders/order.js';
import { paymentOf } from '../orders/owed.js';
import { isSold } from '../orders/status.js';
import { nameOfAccount, type ValueAccount } from './account.js';
import { balanceIn } from './entries.js';
import { paymentStateOf, totalOf, type ValueHold } from './hold.js';

/** Compares an account with the sum of its entries in the journal, and with its open holds. */
export function checkAccount(
  account: ValueAccount,
  postings: Posting[],
  holds: ValueHold[],
  t: Translate,
): Problem[] {
  const name = account.terms.name ?? nameOfAccount(account, t);
  const money = (amount: number): string => formatMoney(amount, account.currency);
  const [balance, held] = [balanceIn(postings), sum(holds.map((hold) => hold.held.own))];
  return [
    balance !== account.balance &&
      t('{name} has a balance of {shown}, but the journal gives {sum}.', {
        name,
        shown: money(account.balance),
        sum: money(balance),
      }),
    held !== account.held &&
      t('{name} has {shown} held, but its open orders hold {sum}.', {
        name,
        shown: money(account.held),
        sum: money(held),
      }),
  ].flatMap((detail) => (detail ? { kind: 'value_mismatch', detail } : []));
}

/** Compares a settled order with what its accounts were debited or, for a load, credited. */
export function checkAccountsOf(
  order: Order,
  holds: ValueHold[],
  loaded: number,
  t: Translate,
): Problem[] {
  const keptOf = ({ captured, refunded }: { captured: number; refunded: number }): number =>
    captured - refunded;
  const [ours, theirs] = order.load
    ? [isSold(order) ? keptOf(paymentOf(order.tenders)) : 0, loaded]
    : [
        keptOf(paymentOf(order.tenders.filter(({ valueAccount }) => valueAccount))),
        sum(holds.map((hold) => keptOf(paymentStateOf(hold)) + totalOf(hold.held))),
      ];
  if (order.settledAt === null || ours === theirs) return [];
  const detail = t('Order {number}: its badge or card moved {theirs}, but the order says {ours}.', {
    number: order.number,
    theirs: formatMoney(theirs, order.currency),
    ours: formatMoney(ours, order.currency),
  });
  return [{ kind: 'value_mismatch', detail, orderId: order.id }];
}
