import { formatMoney } from '../../currency.js';
import { sum } from '../../money.js';
import type { Order } from '../../orders/order.js';
import { cashTakenOn, paymentOf } from '../../orders/owed.js';
import { isStopped } from '../../orders/status.js';
import type { ProviderPayment } from '../../payments/payments.js';
import type { Balance, Ingredient } from '../../stock/ingredient.js';
import type { Problem } from './problems.js';

const BALANCE_WORDS = [
  ['onHand', 'on hand'],
  ['reserved', 'reserved'],
  ['wasted', 'wasted'],
] as const;

export function checkBalance(stock: Ingredient, ledger: Balance | undefined): Problem[] {
  return BALANCE_WORDS.filter(([field]) => stock[field] !== (ledger?.[field] ?? 0)).map(
    ([field, words]) => ({
      kind: 'stock_balance',
      detail: `${stock.name} shows ${stock[field]} ${words}, but its ledger sums to ${ledger?.[field] ?? 0}.`,
      ingredient: stock.id,
    }),
  );
}

/** For a payment in the provider's books that no order has a tender for. */
export function checkStrayPayment(payment: ProviderPayment, currency: string): Problem[] {
  const amount = payment.status === 'held' ? payment.amount : payment.captured - payment.refunded;
  if (amount === 0) return [];
  const detail = `The provider has ${formatMoney(amount, currency)} under ${payment.reference}, which belongs to no order.`;
  return [{ kind: 'payment_without_order', detail }];
}

/** What a day's orders left in the drawer. A cancelled order's cash has gone back to its guest. */
export function cashOf(orders: Order[]): number {
  const booked = ({ tenders }: Order): number =>
    paymentOf(tenders.filter(({ method }) => method === 'cash')).captured;
  return sum(
    orders
      .filter((order) => !isStopped(order))
      .map((order) => (order.settledAt === null ? cashTakenOn(order) : booked(order))),
  );
}
