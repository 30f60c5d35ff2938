import { scale, sum } from '../money.js';
import type { Fact } from '../orders/commands.js';
import type { Order } from '../orders/order.js';
import { keptOn } from '../orders/owed.js';
import type { RefundRequest } from '../payments/plan-refund.js';
import type { Refund } from '../payments/refunds.js';
import { hasProvider } from '../payments/tender-kinds.js';
import { dishesOn, WALK_OUT } from './check.js';
import { payableOf, paymentsOn } from './parts.js';
import { lostUnitsOf, type RoundNews } from './round.js';

// A dish was paid for, and then the kitchen did not make it. The money goes back to whoever paid it.

/** While the check is open, the card that paid for the dish is charged that much less. */
export function lowerPayers(before: Order, after: Order): Fact[] {
  const lines = payableOf(before).lines.map((line) => {
    const left = after.lines.find(({ id }) => id === line.id)?.quantity ?? 0;
    return { ...line, overpaid: Math.max(0, line.paidQuantity - left) };
  });
  let fall = before.totals.total - after.totals.total;

  return before.tenders.toReversed().flatMap((tender): Fact[] => {
    const { taken, isSpare, id: tenderId } = tender;
    if (!taken?.part || isSpare || !hasProvider(tender)) return [];
    let price = 0;
    const covers = taken.part.covers.flatMap(({ id, quantity }) => {
      const line = lines.find((each) => each.id === id);
      if (!line) return [];
      const unmade = Math.min(quantity, line.overpaid);
      line.overpaid -= unmade;
      price += Math.round((line.totalWithFees * unmade) / line.quantity);
      return unmade < quantity ? { id, quantity: quantity - unmade } : [];
    });
    const less = Math.min(price, fall, tender.amount - taken.tip);
    fall -= less;
    const part = { ...taken.part, covers };
    return less > 0
      ? [{ type: 'TenderLowered', tenderId, amount: tender.amount - less, part }]
      : [];
  });
}

export interface Overpayment {
  /** Names this loss, so that it is refunded once. */
  key: string;
  refund: RefundRequest;
  /** Otherwise a person must hand cash over, or judge whether an earlier refund was for this dish. */
  isAutomatic: boolean;
}

/** What a closed check has yet to give back, dish by dish. */
export function overpaymentsOn(check: Order, news: RoundNews[], refunds: Refund[]): Overpayment[] {
  if (check.status === 'REFUNDED' || check.tenders.some(({ tender }) => tender === WALK_OUT))
    return [];
  const refunded = refunds.flatMap(({ lines }) => lines);
  const { lines } = payableOf(check);
  return dishesOn(check).flatMap((dish) => {
    const { id, total } = dish;
    const lost = news.flatMap((round) => lostUnitsOf(dish, round)).length;
    const quantity = lost - sum(refunded.map((line) => (line.id === id ? line.quantity : 0)));
    if (quantity <= 0 || total === 0) return [];
    const fees = (lines.find((line) => line.id === id)?.totalWithFees ?? total) - total;
    const payers = payersOf(check, id);
    return {
      key: `${id}-${lost}`,
      refund: {
        lines: [{ id, quantity }],
        amount: scale(fees, lost, dish.quantity) - scale(fees, lost - quantity, dish.quantity),
        firstTo: payers.map((tender) => tender.id),
      },
      isAutomatic: payers.every(hasProvider) && refunds.every((each) => each.lines.length > 0),
    };
  });
}

/** Where someone paid an amount, and no dishes in particular, everyone has paid for every dish. */
function payersOf(check: Order, lineId: string): Order['tenders'] {
  const payments = paymentsOn(check).filter(({ amount }) => amount > 0);
  const isByDish = payments.every(({ covers }) => covers.length > 0);
  const own = payments.filter(({ covers }) => !isByDish || covers.some(({ id }) => id === lineId));
  return check.tenders.filter(
    (tender) =>
      keptOn(tender) > 0 &&
      own.some(({ id, method }) =>
        method === 'cash' ? tender.method === 'cash' : id === tender.taken?.part?.id,
      ),
  );
}
