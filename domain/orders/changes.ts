import type { AuditEntry } from '../staff/audit.js';
import type { EventType, PublicEvent } from '../integrations/events.js';
import { WALK_OUT } from '../tables/check.js';
import type { Exception, StoredOrder, Tender } from './order.js';
import { paymentOf } from './owed.js';
import { hasReached, isClosed, isSold } from './status.js';
import { SYSTEM, type Actor } from '../staff/access.js';
import { coinsOf } from '../payments/cash-rounding.js';

/**
 * Whether a state from the workflow replaces the stored one. A save can arrive late or twice. A
 * worker that dies may also have saved states that never reached history, and that the retried
 * workflow task does not repeat. So a closed order always wins over an open one, whatever their
 * sequences.
 */
export function supersedes(
  next: Pick<StoredOrder, 'status' | 'sequence' | 'cash'>,
  stored: Pick<StoredOrder, 'status' | 'sequence' | 'cash' | 'tenders'>,
): boolean {
  // A late signal can make the workflow publish its final state again after a refund, or cash
  // that was handed back, was stored. Keep what is stored.
  if (isSold(stored) && stored.tenders.some(({ refunded, surplus = 0 }) => refunded > surplus))
    return false;
  if (isClosed(stored) && stored.cash.length > next.cash.length) return false;
  if (isClosed(next) !== isClosed(stored)) return isClosed(next);
  return next.sequence > stored.sequence;
}

/** The events that tell of a write. They follow from the two copies, so none is told twice. */
export function eventsBetween(before: StoredOrder | null, after: StoredOrder): PublicEvent[] {
  const { id: orderId, locationId, accountId, number, version, currency } = after;
  const checkId = after.check ? orderId : after.round?.checkId;
  const about = { ...(accountId && { accountId }), ...(checkId && { checkId }) };
  const event = (type: EventType, details: Record<string, unknown> = {}): PublicEvent => ({
    type,
    payload: { orderId, locationId, number, version, ...about, ...details },
  });
  if (before === null) {
    return [event('order.created', { type: after.type, total: after.totals.total, currency })];
  }

  const events = [
    ...after.history
      .filter((change, index) => before.history[index]?.to !== change.to)
      .map(({ from, to, by }) => event('order.status.changed', { from, to, by: by.role })),
    ...after.tickets.flatMap(({ id: ticketId, station, status: to }) => {
      const from = before.tickets.find(({ id }) => id === ticketId)?.status ?? null;
      return from === to ? [] : [event('ticket.status.changed', { ticketId, station, from, to })];
    }),
  ];
  if (after.delivery && hasReached(after, 'ORDER_PLACED')) {
    const { status: to, service, attempt, problem } = after.delivery;
    const from = before.delivery?.status;
    if (!hasReached(before, 'ORDER_PLACED')) events.push(event('delivery.created', { service }));
    if (from !== to || attempt !== before.delivery?.attempt)
      events.push(event('delivery.status.changed', { from, to, attempt, problem }));
  }
  if (after.revision > before.revision) {
    events.push(
      event('order.edited', { revision: after.revision, total: after.totals.total, currency }),
    );
  }
  for (const kind of ['captured', 'refunded'] as const) {
    const amount = paymentOf(after.tenders)[kind] - paymentOf(before.tenders)[kind];
    if (amount > 0) events.push(event(`payment.${kind}`, { amount, currency }));
  }
  return events.length > 0 ? events : [event('order.updated')];
}

/** Held tenders have records of their own, which audit them. The rest is known only to its order. */
export function auditBetween(before: StoredOrder, after: StoredOrder): AuditEntry[] {
  const entry = (action: string, by: Actor, details: object, reason?: string): AuditEntry => ({
    locationId: after.locationId,
    by,
    action,
    subject: after.id,
    before: null,
    after: details,
    ...(reason && { reason }),
  });
  // What is part of the checkout counts only once that has gone through.
  const exceptionsOf = (order: StoredOrder): Exception[] =>
    hasReached(order, 'ORDER_PLACED') ? (order.exceptions ?? []) : [];
  const externalsOf = (order: StoredOrder): Tender[] =>
    hasReached(order, 'ORDER_PLACED')
      ? order.tenders.filter((each) => each.tender && each.tender !== WALK_OUT && !each.isSpare)
      : [];
  const { waiter, handedOverBy } = after.check ?? {};
  // What a round's cancellation costs is recorded on its check, and an empty check costs nothing.
  const isFree = (after.round ?? after.check) && after.totals.total === 0;
  const cancellations =
    before.status === 'CANCELLED' || isFree
      ? []
      : after.history.filter(({ to }) => to === 'CANCELLED');
  return [
    ...after.cash
      .slice(before.cash.length)
      .filter(({ isUndo }) => !isUndo)
      .map((cash) =>
        entry(cash.amount > 0 ? 'cash.taken' : 'cash.returned', cash.by, { amount: coinsOf(cash) }),
      ),
    ...exceptionsOf(after)
      .slice(exceptionsOf(before).length)
      .map(({ kind, by, amount, reason }) => entry(`order.${kind}`, by, { amount }, reason)),
    ...externalsOf(after)
      .filter(({ id }) => !externalsOf(before).some((earlier) => earlier.id === id))
      .map(({ amount, taken }) =>
        entry('order.paid_externally', taken?.by ?? after.history[0]?.by ?? SYSTEM, { amount }),
      ),
    ...movesBetween(before, after).map(({ by, moved }) => entry('check.moved', by, moved)),
    ...(handedOverBy && waiter !== before.check?.waiter
      ? [entry('check.handed_over', handedOverBy, { waiter })]
      : []),
    // Its reason may name the guest, so that stays on the order, where it can be erased.
    ...cancellations.map(({ by }) => entry('order.cancelled', by, { amount: after.totals.total })),
  ];
}

/** Dishes that go from check to check can hide cash that was taken for them, so each move is logged. */
function movesBetween(before: StoredOrder, after: StoredOrder): { by: Actor; moved: object }[] {
  const leaving = before.check?.leaving;
  const amount = before.totals.total - after.totals.total;
  if (!leaving || after.check?.leaving?.key === leaving.key || amount <= 0) return [];
  return [{ by: leaving.by, moved: { amount, toCheck: leaving.toCheck } }];
}
