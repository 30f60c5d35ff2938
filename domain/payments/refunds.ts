import { SYSTEM, type Actor } from '../staff/access.js';
import { phrase } from '../language/phrase.js';
import { sum } from '../money.js';
import { moved } from '../orders/commands.js';
import { evolve } from '../orders/evolve.js';
import type { Order, Tender } from '../orders/order.js';
import { paymentOf } from '../orders/owed.js';
import type { Versioned } from '../versions/rules.js';
import type { Rounded } from './cash-rounding.js';
import { isCashKind } from './tender-kinds.js';
import type { Taxed } from '../orders/pricing/price-order.js';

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
  /** Distinguishes a retry from a different request with the same idempotency key. */
  fingerprint: string;
  amount: number;
  lines: { id: string; quantity: number }[];
  /** What goes back to each tender. One can fail while another succeeds. */
  parts: (Rounded & { tenderId: string; method: Tender['method']; status: RefundStatus })[];
  /** What it gives back of the sales, tax and tip. Version 1 stored none: read them with `shareOut`. */
  shares?: RefundShare[];
  /** Where its cash came from. */
  drawer?: string;
  /** The order's version after each part that went through. */
  paidInVersions?: number[];
  status: RefundStatus;
  createdAt: number;
  finishedAt: number | null;
}

/** What goes back to one tender for one line, the fees or the tip, at one tax rate. */
export interface RefundShare extends Taxed {
  /** A line's id, `FEES` or `TIP`. */
  of: string;
  tenderId: string;
}

export function refundKey(refundId: string, tenderId: string): string {
  return `${refundId}-${tenderId}`;
}

/** As amounts below 0. */
export function cashRefundedBy(refunds: Refund[]): Rounded[] {
  return refunds
    .flatMap(({ parts }) => parts.filter(isCashKind))
    .map(({ amount, rounding = 0 }) => ({ amount: -amount, rounding: -rounding }));
}

/** A failed part stays failed: the failure report may arrive before an earlier success report. */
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
      ? moved('COMPLETED', SYSTEM, phrase('A refund failed'))
      : moved('REFUNDED', after.by, after.reason ?? phrase('Refunded in full'));
  const isSame = refunded < captured === (order.status === 'COMPLETED');
  return isSame ? { ...order, tenders } : evolve({ ...order, tenders }, { ...change, at });
}
