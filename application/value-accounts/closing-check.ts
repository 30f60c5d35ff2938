import type { Translate } from '../../domain/language/phrase.js';
import type { Location } from '../../domain/locations/location.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import type { Refund } from '../../domain/payments/refunds.js';
import { checkAccount, checkAccountsOf } from '../../domain/value-accounts/check.js';
import type { Problem } from '../../domain/books/closing-check/problems.js';
import type { Store } from '../../store/store.js';

export async function checkValueOrders(
  store: Store,
  orders: StoredOrder[],
  refunds: Refund[],
  t: Translate,
): Promise<Problem[]> {
  const concerned = orders.filter(
    ({ load, tenders }) => load ?? tenders.some(({ valueAccount }) => valueAccount),
  );
  if (concerned.length === 0) return [];
  const holds = await store.valueLedger.holdsOf(concerned.map(({ id }) => id));
  const problems: Problem[] = [];
  for (const order of concerned) {
    const isOwn = ({ orderId }: { orderId: string }): boolean => orderId === order.id;
    const loaded = order.load
      ? await store.valueLedger.loadedBy(order.id, refunds.filter(isOwn))
      : 0;
    const found = checkAccountsOf(order, holds.filter(isOwn), loaded, t);
    // A refund that began after the order was read has rightly moved its account.
    const isRefunding =
      found.length > 0 &&
      (await store.refunds.ofOrders([order.id])).length > refunds.filter(isOwn).length;
    if (!isRefunding) problems.push(...found);
  }
  return problems;
}

export async function checkValueAccounts(
  store: Store,
  { id }: Location,
  t: Translate,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for await (const evidence of store.valueLedger.withEvidence(id))
    problems.push(...checkAccount(...evidence, t));
  return problems;
}
