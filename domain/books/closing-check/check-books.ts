import { formatMoney } from '../../currency.js';
import type { ProviderPayment } from '../../payments/payments.js';
import type { Balance, Ingredient } from '../../stock/ingredient.js';
import { inEnglish, type Translate } from '../../language/phrase.js';
import type { Problem } from './problems.js';

const BALANCES = ['onHand', 'reserved', 'wasted'] as const;

export function checkBalance(
  stock: Ingredient,
  ledger: Balance | undefined,
  t: Translate = inEnglish,
): Problem[] {
  return BALANCES.filter((field) => stock[field] !== (ledger?.[field] ?? 0)).map((field) => ({
    kind: 'stock_balance',
    detail: t(
      '{ingredient} shows {shown} {field, select, onHand {on hand} reserved {reserved} other {wasted}}, but its ledger sums to {sum}.',
      { ingredient: stock.name, shown: stock[field], field, sum: ledger?.[field] ?? 0 },
    ),
    ingredient: stock.id,
  }));
}

/** Checks a payment in the provider's ledger that matches no order's tender. */
export function checkStrayPayment(
  payment: ProviderPayment,
  currency: string,
  t: Translate = inEnglish,
): Problem[] {
  const amount = payment.status === 'held' ? payment.amount : payment.captured - payment.refunded;
  if (amount === 0) return [];
  const detail = t('The provider has {amount} under {reference}, which belongs to no order.', {
    amount: formatMoney(amount, currency),
    reference: payment.reference,
  });
  return [{ kind: 'payment_without_order', detail }];
}
