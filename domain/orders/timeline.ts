import type { Actor } from '../staff/access.js';
import { retold } from '../language/stored.js';
import { inEnglish, phrase, type Phrase, type Translate } from '../language/phrase.js';
import { areaOf, type AuditEntry } from '../staff/audit.js';
import { formatMoney } from '../currency.js';
import type { Notification } from '../notifications/notification.js';
import type { Movement } from '../stock/movements.js';
import { describeQuantity, type Unit } from '../stock/units.js';
import type { Order } from './order.js';
import { holdKey } from '../payments/payments.js';
import { hasProvider } from '../payments/tender-kinds.js';

export const STRANDS = ['status', 'money', 'stock', 'notification'] as const;

export interface Happening {
  at: number;
  strand: (typeof STRANDS)[number];
  what: string;
  by?: Actor;
}

export interface Records {
  audit: (AuditEntry & { at: number })[];
  movements: (Movement & { at: number; name: string; unit: Unit })[];
  notifications: Notification[];
}

/** All that happened to an order, as staff would tell it. */
export function storyOf(
  order: Order,
  { audit, movements, notifications }: Records,
  t: Translate = inEnglish,
): Happening[] {
  const all: Happening[] = [
    ...order.history.map(({ at, reason, by }) => ({
      at,
      strand: 'status' as const,
      what: retold(reason, t),
      by,
    })),
    ...audit.flatMap((entry) => moneyIn(entry, order, t)),
    ...movements.map((line) => ({
      at: line.at,
      strand: 'stock' as const,
      what: describeMovement(line, t),
    })),
    ...notifications.map((notification) => ({
      at: notification.createdAt,
      strand: 'notification' as const,
      what: describeNotification(notification, t),
    })),
  ];
  return all.sort((a, b) => a.at - b.at);
}

const MONEY: Record<string, [words: Phrase, field: string] | undefined> = {
  'payment.action_needed': [phrase('Payment action needed'), 'amount'],
  'payment.held': [phrase('Held on a card'), 'amount'],
  'payment.declined': [phrase('Declined by the card'), 'amount'],
  'payment.captured': [phrase('Charged to a card'), 'captured'],
  'payment.released': [phrase('Released on the card'), 'amount'],
  'cash.taken': [phrase('Taken in cash'), 'amount'],
  'cash.returned': [phrase('Given back in cash'), 'amount'],
  'order.paid_externally': [phrase('Paid outside Hotpass'), 'amount'],
  'order.removal': [phrase('Unpaid dishes taken off'), 'amount'],
  'order.void': [phrase('Dishes voided'), 'amount'],
  'order.comp': [phrase('Comped'), 'amount'],
  'order.discount': [phrase('Discounted'), 'amount'],
  'order.undo': [phrase('Payment undone'), 'amount'],
  'order.override': [phrase('Sold by override'), 'amount'],
  'order.walk_out': [phrase('Closed as a walk-out'), 'amount'],
  'check.moved': [phrase('Dishes moved to another check'), 'amount'],
  'case.resolved': [phrase('Case closed'), 'amount'],
  'refund.pending': [phrase('Refund asked for'), 'amount'],
  'refund.succeeded': [phrase('Refunded'), 'amount'],
  'refund.failed': [phrase('Refund failed'), 'amount'],
  'dispute.needs_response': [phrase('Dispute needs response'), 'amount'],
  'dispute.under_review': [phrase('Dispute under review'), 'amount'],
  'dispute.won': [phrase('Dispute won'), 'amount'],
  'dispute.lost': [phrase('Dispute lost'), 'amount'],
};

function moneyIn(entry: Records['audit'][number], order: Order, t: Translate): Happening[] {
  const { at, by, action, before, after, reason } = entry;
  const { currency } = order;
  if (areaOf(action) !== 'money' || action === 'order.cancelled') return [];
  const key: unknown = Reflect.get(Object(after) as object, 'key');
  const tender = order.tenders.find(({ id }) => holdKey(order.id, id) === key);
  // Cash and external tenders have entries of their own, made as the money changed hands.
  if (tender && !hasProvider(tender)) return [];
  const goneBack = action.startsWith('payment.')
    ? numberIn(after, 'refunded') - numberIn(before, 'refunded')
    : 0;
  const [words, field] = MONEY[action] ?? [{ key: action }, 'amount'];
  const amount = goneBack || numberIn(after, field);
  const what =
    goneBack === 0
      ? t(words)
      : t(goneBack > 0 ? 'Paid back to the card' : 'Not paid back after all');
  const told = amount ? `${what}: ${formatMoney(Math.abs(amount), currency, t.language)}` : what;
  return [
    {
      at,
      by,
      strand: 'money',
      what: action.startsWith('order.') && reason ? `${told} (${reason})` : told,
    },
  ];
}

function numberIn(value: unknown, field: string): number {
  const found: unknown = Reflect.get(Object(value) as object, field);
  return typeof found === 'number' ? found : 0;
}

function describeMovement(
  { change, name, unit }: Records['movements'][number],
  t: Translate,
): string {
  const quantity = describeQuantity(
    Math.abs(change.wasted || change.onHand || change.reserved),
    unit,
  );
  if (change.wasted) return t('Wasted: {name}, {quantity}', { name, quantity });
  if (change.onHand) return t('Used: {name}, {quantity}', { name, quantity });
  return t(
    change.reserved > 0 ? 'Reserved: {name}, {quantity}' : 'Back in stock: {name}, {quantity}',
    { name, quantity },
  );
}

function describeNotification(
  { channel, subject, status, reason }: Notification,
  t: Translate,
): string {
  const outcome = t(
    '{channel, select, email {E-mail} sms {Text} other {Push message}} “{subject}”: {status, select, recorded {not sent} pending {pending} sending {sending} unconfirmed {unconfirmed} sent {sent} delivered {delivered} dropped {dropped} other {failed}}.',
    { channel, subject, status },
  );
  return `${outcome} ${retold(reason ?? '', t)}`.trim();
}
