import { rolesWith, SYSTEM } from '../staff/access.js';
import { formatMoney } from '../currency.js';
import { sum } from '../money.js';
import { refuse, type Refused } from '../refusal.js';
import { phrase } from '../language/phrase.js';
import { expectedDelivery } from './delivery-days.js';
import type { Occasion } from './draft.js';
import { stageOf, type Stage } from './progress.js';
import {
  isOpen,
  mailOf,
  referenceOf,
  totalOf,
  type PurchaseOrder,
  type PurchaseStatus,
  type SupplierMail,
} from './purchase-order.js';
import { toStore } from '../language/stored.js';

/** The order as it should be now. A repeat gives it back unchanged. */
export type Decision = PurchaseOrder | Refused;

export function editDraft(
  order: PurchaseOrder,
  { lines, note }: Pick<PurchaseOrder, 'lines' | 'note'>,
  { now }: Occasion,
): Decision {
  if (order.status !== 'draft') return tooLate(order, 'changed');
  const packs = new Map(lines.map((line) => [line.ingredient, line.packs]));
  const cut = order.lines.filter((line) => (packs.get(line.ingredient) ?? 0) < line.packs);
  return { ...order, lines, note, automatic: false, declined: decline(order, cut, now) };
}

/** The limit is shared by a day's orders, so that splitting one does not get it past a manager. */
export function roomUnder(limit: number, lastDay: PurchaseOrder[]): number {
  const counted = lastDay.filter(
    ({ approval, status }) => approval?.withinLimit && status !== 'cancelled',
  );
  return Math.max(0, limit - sum(counted.map(totalOf)));
}

export function approve(
  order: PurchaseOrder,
  { room, expectedTotal }: { room: number; expectedTotal?: number },
  occasion: Occasion,
): Decision {
  const { by, now } = occasion;
  const [total, money] = [totalOf(order), (amount: number) => formatMoney(amount, order.currency)];
  if (order.status === 'cancelled') return tooLate(order, 'approved');
  if (expectedTotal !== undefined && expectedTotal !== total)
    return refuse(
      'price_changed',
      phrase('This order now comes to {total}.', { total: money(total) }),
      'expectedTotal',
    );
  if (order.status !== 'draft') return order;

  const withinLimit = !rolesWith('approve_purchases').some((role) => role === by.role);
  if (withinLimit && (room === 0 || total > room)) {
    const detail = phrase(
      "A manager must approve this order: it comes to {total}, and {room} is left of the supplier's limit.",
      { total: money(total), room: money(room) },
    );
    return refuse('forbidden', detail);
  }
  return { ...dated(order, occasion), status: 'approved', approval: { by, at: now, withinLimit } };
}

/** Staff have passed the order on themselves. Its lead time runs from now. */
export function markSent(order: PurchaseOrder, occasion: Occasion): Decision {
  if (order.status === 'draft') return APPROVE_FIRST;
  if (order.status === 'cancelled') return tooLate(order, 'sent');
  if (order.status !== 'approved') return order;
  return { ...dated(order, occasion), status: 'sent', sentAt: occasion.now };
}

export function cancel(order: PurchaseOrder, reason: string | null, occasion: Occasion): Decision {
  if (order.status === 'cancelled') return order;
  if (order.status === 'partly_received')
    return refuse('too_late', 'Some of this order has come. Close it short instead.');
  if (!isOpen(order)) return tooLate(order, 'cancelled');
  return stop(order, reason, occasion);
}

export function closeShort(
  order: PurchaseOrder,
  reason: string | null,
  occasion: Occasion,
): Decision {
  if (order.status === 'closed_short') return order;
  if (!isOpen(order)) return tooLate(order, 'closed_short');
  if (order.status !== 'partly_received')
    return refuse('conflict', 'Nothing of this order has come. Cancel it instead.');
  return stop(order, reason, occasion);
}

const WAITED_TOO_LONG: Record<Stage, string | null> = {
  approval: toStore('It waited too long for approval.'),
  sending: toStore('It waited too long for sending.'),
  delivery: toStore('It waited too long for delivery.'),
  nothing: null,
};

/** A deadline has passed. If a person moved the order on at the last moment, that stands. */
export function expire(order: PurchaseOrder, stage: Stage, now: number): PurchaseOrder {
  if (stageOf(order) !== stage) return order;
  return stop(order, WAITED_TOO_LONG[stage], { by: SYSTEM, now });
}

/** Ends an open order, and keeps what has come. */
export function stop(
  order: PurchaseOrder,
  reason: string | null,
  { by, now }: Pick<Occasion, 'by' | 'now'>,
): PurchaseOrder {
  if (!isOpen(order)) return order;
  const stopped = { ...order, stop: { by, at: now, reason } };
  if (order.receipts.length > 0) return { ...stopped, status: 'closed_short' };
  const unwanted = by.role === 'system' ? [] : order.lines;
  return { ...stopped, status: 'cancelled', declined: decline(order, unwanted, now) };
}

/** An attempt that timed out may still succeed, so only `sent` is final. */
export function recordMail(order: PurchaseOrder, mail: SupplierMail): PurchaseOrder {
  const known = mailOf(order, mail.kind)?.status;
  if (known === 'sent' || known === mail.status) return order;
  const mails = [...order.mails.filter(({ kind }) => kind !== mail.kind), mail];
  if (mail.kind !== 'order' || mail.status !== 'sent') return { ...order, mails };
  const status = order.status === 'approved' ? 'sent' : order.status;
  return { ...order, mails, status, sentAt: order.sentAt ?? mail.at };
}

export const APPROVE_FIRST = refuse('conflict', 'This order is a draft. Approve it first.');

export function tooLate(order: PurchaseOrder, toBe: PurchaseStatus | 'changed'): Refused {
  return refuse(
    'too_late',
    phrase(
      '{order} is {status, select, draft {draft} approved {approved} sent {sent} partly_received {partly received} received {received} closed_short {closed short} other {cancelled}}, so it cannot be {toBe, select, changed {changed} approved {approved} sent {sent} received {given more goods} closed_short {closed short} other {cancelled}}.',
      { order: referenceOf(order), status: order.status, toBe },
    ),
  );
}

/** Sets the delivery dates that the order would get if it were placed now. */
export function dated(order: PurchaseOrder, { now, location }: Occasion): PurchaseOrder {
  const { expectedOn, lateAt } = expectedDelivery(order.supplier, now, location.timeZone);
  return { ...order, expectedOn, lateAt };
}

function decline(
  { declined }: PurchaseOrder,
  lines: PurchaseOrder['lines'],
  at: number,
): PurchaseOrder['declined'] {
  if (lines.length === 0) return declined;
  const ingredients = [...(declined?.ingredients ?? []), ...lines.map((line) => line.ingredient)];
  return { ingredients: [...new Set(ingredients)], at };
}
