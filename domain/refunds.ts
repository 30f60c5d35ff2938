import { SYSTEM, type Actor } from './access.js';
import { formatMoney } from './currency.js';
import { allocate, scale, sum } from './money.js';
import { moved } from './order/commands.js';
import { evolve } from './order/evolve.js';
import type { Order, Tender } from './order/order.js';
import { paymentOf } from './order/owed.js';
import { isSold } from './order/status.js';
import { isRefused, refuse, type Refused } from './refusal.js';
import type { Versioned } from './versions/rules.js';

export const REFUND_STATUSES = ['pending', 'succeeded', 'failed'] as const;
export type RefundStatus = (typeof REFUND_STATUSES)[number];

export const MAX_REFUNDS = 200;

/** Money that goes back for a completed order. While it is pending, nobody else can refund it. */
export interface Refund extends Versioned {
  id: string;
  orderId: string;
  locationId: string;
  /** The location's day on which it was made. */
  day: string;
  by: Actor;
  reason: string | null;
  /** Tells a repeat from another request under the same key. */
  fingerprint: string;
  amount: number;
  lines: { id: string; quantity: number }[];
  /** What goes back to each tender. One can fail while another succeeds. */
  parts: { tenderId: string; method: Tender['method']; amount: number; status: RefundStatus }[];
  status: RefundStatus;
  createdAt: number;
  finishedAt: number | null;
}

/** With neither lines nor an amount, it is for all that is left. */
export interface RefundRequest {
  lines?: Refund['lines'];
  amount?: number;
}

export type RefundPlan = Pick<Refund, 'amount' | 'lines' | 'parts'>;

export function planRefund(
  order: Order,
  earlier: Refund[],
  asked: RefundRequest,
): RefundPlan | Refused {
  if (!isSold(order))
    return exceeds('Only a completed order is refunded. A cancelled one keeps nothing.');
  if (earlier.length >= MAX_REFUNDS)
    return refuse('too_large', `An order has at most ${MAX_REFUNDS} refunds.`);
  const { lines = [] } = asked;
  const forLines = priceLines(order, earlier, lines);
  if (isRefused(forLines)) return forLines;

  const taken = earlier.flatMap(({ parts }) => parts).filter(({ status }) => status !== 'failed');
  const leftOn = order.tenders.map(
    ({ id, captured }) =>
      captured - sum(taken.map((part) => (part.tenderId === id ? part.amount : 0))),
  );
  const left = sum(leftOn);
  const amount =
    asked.lines === undefined && asked.amount === undefined ? left : forLines + (asked.amount ?? 0);
  if (amount > left || left === 0)
    return exceeds(`Only ${formatMoney(left, order.currency)} is left to refund.`);

  const shares = allocate(amount, leftOn);
  const parts = order.tenders.map(({ id, method }, index) => ({
    tenderId: id,
    method,
    amount: shares[index] ?? 0,
    status: 'pending' as const,
  }));
  return { amount, lines, parts: parts.filter((part) => part.amount > 0) };
}

export function refundKey(refundId: string, tenderId: string): string {
  return `${refundId}-${tenderId}`;
}

/** A part that has failed stays so: that news may overtake the news of its success. */
export function withParts(refund: Refund, news: Refund['parts'], now: number): Refund {
  const parts = refund.parts.map((part) =>
    part.status === 'failed'
      ? part
      : (news.find(({ tenderId }) => tenderId === part.tenderId) ?? part),
  );
  if (parts.some(({ status }) => status === 'pending')) return { ...refund, parts };
  const status = parts.every((part) => part.status === 'succeeded') ? 'succeeded' : 'failed';
  return { ...refund, parts, status, finishedAt: now };
}

/** The order once a refund has changed. It is REFUNDED while all of its money is back. */
export function afterRefund(order: Order, before: Refund, after: Refund, at: number): Order {
  const paidBack = ({ parts }: Refund, id: string): number =>
    sum(
      parts.map((part) => (part.tenderId === id && part.status === 'succeeded' ? part.amount : 0)),
    );
  const tenders = order.tenders.map((tender) => ({
    ...tender,
    refunded: tender.refunded + paidBack(after, tender.id) - paidBack(before, tender.id),
  }));
  const { captured, refunded } = paymentOf(tenders);
  const change =
    refunded < captured
      ? moved('COMPLETED', SYSTEM, 'A refund failed')
      : moved('REFUNDED', after.by, after.reason ?? 'Refunded in full');
  const isSame = refunded < captured === (order.status === 'COMPLETED');
  return isSame ? { ...order, tenders } : evolve({ ...order, tenders }, { ...change, at });
}

/** Each unit is worth what it adds to the share so far, so one at a time sums to the whole line. */
function priceLines(order: Order, earlier: Refund[], asked: Refund['lines']): number | Refused {
  const counted = earlier.filter(({ status }) => status !== 'failed').flatMap(({ lines }) => lines);
  let amount = 0;
  for (const [index, { id, quantity }] of asked.entries()) {
    const line = order.lines.find((each) => each.id === id && each.partOf === null);
    if (!line)
      return refuse('invalid_request', `This order has no line "${id}".`, `lines.${index}.id`);
    const before = sum(counted.map((each) => (each.id === id ? each.quantity : 0)));
    if (before + quantity > line.quantity) {
      return exceeds(
        `Only ${line.quantity - before} of ${line.name} can still be refunded.`,
        `lines.${index}.quantity`,
      );
    }
    amount +=
      scale(line.total, before + quantity, line.quantity) -
      scale(line.total, before, line.quantity);
    counted.push({ id, quantity });
  }
  return amount;
}

function exceeds(detail: string, field?: string): Refused {
  return refuse('refund_exceeds_payment', detail, field);
}
