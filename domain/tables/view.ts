import type { StoredOrder } from '../orders/order.js';
import { isSold, isStopped } from '../orders/status.js';
import { orderView, type LineView, type OrderView } from '../orders/view.js';
import type { CardLabel } from '../payments/payments.js';
import { iso, isoOrNull } from '../time.js';
import { closedAtOf, detailsOf } from './check.js';
import { heldCardOf } from './decide.js';
import { payableOf, paymentsOn, type CheckPayment, type PayableLine } from './parts.js';

export const CHECK_STATUSES = ['open', 'closed', 'void'] as const;

/** How far the kitchen is with a dish is on its `order`, as the line `orderLine`. */
export interface CheckLineView
  extends
    PayableLine,
    Omit<LineView, 'fireAt' | 'startedAt' | 'readyAt' | 'ticketId' | 'revision' | 'parts'> {
  order: string;
  orderLine: string;
  isHeld: boolean;
}

export interface CheckView extends Pick<
  OrderView,
  | 'id'
  | 'number'
  | 'version'
  | 'location'
  | 'day'
  | 'currency'
  | 'totals'
  | 'payment'
  | 'atReader'
  | 'lastPayment'
  | 'smallestCoin'
  | 'createdAt'
  | 'settledAt'
> {
  status: (typeof CHECK_STATUSES)[number];
  table: string | null;
  tableName: string | null;
  name: string | null;
  guests: number | null;
  /** Only staff are told. */
  waiter?: string | null;
  code: string;
  lines: CheckLineView[];
  /** Below 0 while cash is owed back. */
  due: number;
  payments: (Omit<CheckPayment, 'by' | 'at'> & { at: string })[];
  orders: string[];
  heldCard: { amount: number; card?: CardLabel } | null;
  lost: { name: string; quantity: number; reason?: string; at: string }[];
  billAskedAt: string | null;
  mergedInto: string | null;
  closedAt: string | null;
}

/** The answer to a payment. */
export interface PaidCheck extends CheckView {
  paymentId: string;
  /** False while a reader waits for the card, or a bank for its guest. */
  isDecided: boolean;
}

export function checkView(check: StoredOrder, audience: 'guest' | 'staff'): CheckView {
  const view = orderView(check, audience);
  const { id, number, version, location, day, currency, totals, payment, atReader } = view;
  const { lastPayment, smallestCoin, createdAt, settledAt } = view;
  const { tableId, name, guests, waiter, code, rounds, lost, ...details } = detailsOf(check);
  const { due, lines: payable } = payableOf(check);
  const card = heldCardOf(check);
  return {
    ...{ id, number, version, location, day, currency, totals, payment, atReader },
    ...{ lastPayment, smallestCoin, createdAt, settledAt, name, guests, code, due },
    status: isSold(check) ? 'closed' : isStopped(check) ? 'void' : 'open',
    table: tableId,
    tableName: check.table,
    waiter: audience === 'staff' ? waiter : undefined,
    lines: view.lines.flatMap(
      ({ fireAt, startedAt, readyAt, ticketId, revision, parts, ...line }) => {
        const source = check.lines.find((each) => each.id === line.id)?.source;
        const price = payable.find((each) => each.id === line.id);
        if (!source || !price) return [];
        const { orderId: order, lineId: orderLine, isHeld } = source;
        return { ...line, ...price, order, orderLine, isHeld };
      },
    ),
    payments: paymentsOn(check).map(({ by, at, ...paid }) => ({ ...paid, at: iso(at) })),
    orders: rounds,
    heldCard: card ? { amount: card.amount, card: card.card } : null,
    lost: lost.map((each) => ({ ...each, at: iso(each.at) })),
    billAskedAt: isoOrNull(details.billAskedAt),
    mergedInto: details.mergedInto,
    closedAt: isoOrNull(closedAtOf(check)),
  };
}
