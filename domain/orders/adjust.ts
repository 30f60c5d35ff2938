import { formatMoney } from '../currency.js';
import { phrase } from '../language/phrase.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import type { AdjustRequest, AskedAdjustment, Decision } from './commands.js';
import { refuseIfTooLittleOnCard } from './edit.js';
import type { Order } from './order.js';
import { refuseIfNotPayable } from './pay.js';
import { priceOrder, type Adjustment, type Terms } from './pricing/price-order.js';

/** A comp or a discount, at any time until the order closes. Dishes added later pay their price. */
export function decideAdjustment(order: Order, { adjustment, by }: AdjustRequest): Decision {
  const lines = refuseIfNotPayable(order) ?? linesNamedBy(adjustment, order);
  if (isRefused(lines)) return lines;
  const { kind, amountOff, percentOff = 100, reason } = adjustment;
  const off = amountOff === undefined ? { percentOff } : { amountOff };
  const isWholeOrderFree = !adjustment.lines && amountOff === undefined && percentOff === 100;
  const terms: Terms = {
    ...order.terms,
    fees: isWholeOrderFree ? [] : order.terms.fees,
    adjustments: [...(order.terms.adjustments ?? []), { kind, lines, off }],
  };

  const { totals } = priceOrder(order.lines, terms);
  const taken = totals.discount - order.totals.discount;
  if (taken === 0) return refuse('conflict', 'There is nothing left to take off these dishes.');
  if (amountOff !== undefined && amountOff > taken) {
    const amount = formatMoney(taken, order.currency);
    return refuse(
      'conflict',
      phrase('At most {amount} can be taken off.', { amount }),
      'amountOff',
    );
  }
  const amount = order.totals.total - totals.total;
  return (
    refuseIfTooLittleOnCard({ ...order, totals }) ?? [
      { type: 'Repriced', terms },
      { type: 'ExceptionMade', exception: { kind, amount, by, reason } },
    ]
  );
}

function linesNamedBy({ lines }: AskedAdjustment, order: Order): Adjustment['lines'] | Refused {
  const paidFor = order.lines.filter(({ partOf }) => partOf === null);
  for (const [index, { id, quantity }] of (lines ?? []).entries()) {
    const line = paidFor.find((each) => each.id === id);
    if (!line)
      return refuse(
        'invalid_request',
        phrase('This order has no line "{id}".', { id }),
        `lines.${index}.id`,
      );
    if (quantity > line.quantity)
      return refuse(
        'invalid_request',
        phrase('This order has only {quantity} of {name}.', {
          quantity: line.quantity,
          name: line.name,
        }),
        `lines.${index}.quantity`,
      );
  }
  return lines ?? paidFor.map(({ id, quantity }) => ({ id, quantity }));
}
