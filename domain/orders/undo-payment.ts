import { coinsOf } from '../payments/cash-rounding.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import type { Decision, UndoRequest } from './commands.js';
import type { Order, Tender } from './order.js';
import { cashTakenOn } from './owed.js';
import { refuseIfNotPayable, withTip } from './pay.js';
import { hasReached } from './status.js';

/** `entry` is a place in the order's cash. */
type LastPayment = { amount: number; tip: number; at: number } & (
  { entry: number; method: 'cash' } | { tenderId: string; method: Tender['method'] }
);

/** Takes back the latest payment at the counter, tip and all, so that it is due again. */
export function decideUndo(order: Order, { undo, by }: UndoRequest): Decision {
  const last = lastPaymentOf(order);
  if (isRefused(last)) return last;
  return [
    'entry' in last
      ? { type: 'CashUndone', entry: last.entry, by }
      : { type: 'TenderUndone', tenderId: last.tenderId },
    ...withTip(order, -last.tip),
    { type: 'ExceptionMade', exception: { kind: 'undo', amount: last.amount, by, ...undo } },
  ];
}

export function lastPaymentOf(order: Order): LastPayment | Refused {
  const refused = refuseIfNotPayable(order);
  if (refused) return refused;
  const payments: LastPayment[] = [
    ...order.cash.flatMap((cash, entry): LastPayment[] => {
      const { amount, at, isUndone, tip = 0 } = cash;
      const isStillThere = amount > 0 && !isUndone && amount <= cashTakenOn(order);
      return isStillThere ? [{ method: 'cash', entry, amount: coinsOf(cash), tip, at }] : [];
    }),
    ...order.tenders.flatMap(({ id: tenderId, method, amount, taken, isSpare }) =>
      taken && !isSpare ? [{ tenderId, method, amount, tip: taken.tip, at: taken.at }] : [],
    ),
  ];
  const last = payments.sort((a, b) => a.at - b.at).at(-1);
  if (!last) return refuse('conflict', 'This order has no payment at the counter to undo.');
  return 'tenderId' in last && hasReached(order, 'READY_FOR_PICKUP')
    ? refuse('too_late', 'That payment has been charged. Hand the order over, and refund it.')
    : last;
}
