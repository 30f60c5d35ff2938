import type { Actor } from '../staff/access.js';
import { areaOf, sentenceOf, type AuditEntry } from '../staff/audit.js';
import { formatMoney } from '../currency.js';
import type { Notification } from '../notifications/notification.js';
import type { Movement } from '../stock/movements.js';
import { describeQuantity, type Unit } from '../stock/units.js';
import type { Order } from './order.js';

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
export function storyOf(order: Order, { audit, movements, notifications }: Records): Happening[] {
  const all: Happening[] = [
    ...order.history.map(({ at, reason, by }) => ({
      at,
      strand: 'status' as const,
      what: reason,
      by,
    })),
    ...audit.flatMap((entry) => moneyIn(entry, order.currency)),
    ...movements.map((line) => ({
      at: line.at,
      strand: 'stock' as const,
      what: describeMovement(line),
    })),
    ...notifications.map((notification) => ({
      at: notification.createdAt,
      strand: 'notification' as const,
      what: describeNotification(notification),
    })),
  ];
  return all.sort((a, b) => a.at - b.at);
}

const MONEY: Record<string, [words: string, field: string] | undefined> = {
  'payment.held': ['Held on a card', 'amount'],
  'payment.declined': ['Declined by the card', 'amount'],
  'payment.captured': ['Charged to a card', 'captured'],
  'payment.released': ['Released on the card', 'amount'],
  'cash.taken': ['Taken in cash', 'amount'],
  'cash.returned': ['Given back in cash', 'amount'],
  'refund.pending': ['Refund asked for', 'amount'],
  'refund.succeeded': ['Refunded', 'amount'],
  'refund.failed': ['Refund failed', 'amount'],
};

function moneyIn(entry: Records['audit'][number], currency: string): Happening[] {
  const { at, by, action, before, after } = entry;
  if (areaOf(action) !== 'money') return [];
  const goneBack = action.startsWith('payment.')
    ? numberIn(after, 'refunded') - numberIn(before, 'refunded')
    : 0;
  const [words, field] = MONEY[action] ?? [sentenceOf(action), 'amount'];
  const amount = goneBack || numberIn(after, field);
  const what =
    goneBack > 0 ? 'Paid back to the card' : goneBack < 0 ? 'Not paid back after all' : words;
  return [
    {
      at,
      by,
      strand: 'money',
      what: amount ? `${what}: ${formatMoney(Math.abs(amount), currency)}` : what,
    },
  ];
}

function numberIn(value: unknown, field: string): number {
  const found: unknown = Reflect.get(Object(value) as object, field);
  return typeof found === 'number' ? found : 0;
}

function describeMovement({ change, name, unit }: Records['movements'][number]): string {
  const [verb, quantity] = change.wasted
    ? ['Wasted', change.wasted]
    : change.onHand
      ? ['Used', change.onHand]
      : [change.reserved > 0 ? 'Reserved' : 'Back in stock', change.reserved];
  return `${verb}: ${name}, ${describeQuantity(Math.abs(quantity), unit)}`;
}

function describeNotification({ channel, subject, status, reason }: Notification): string {
  const kind = { email: 'E-mail', sms: 'Text', push: 'Push message' }[channel];
  return `${kind} “${subject}”: ${status === 'recorded' ? 'not sent' : status}. ${reason ?? ''}`.trim();
}
