import { formatMoney } from '../currency.js';
import { retold } from '../language/stored.js';
import { inEnglish, type Translate } from '../language/phrase.js';
import type { PaymentProviderName } from '../locations/location.js';
import type { Notification } from '../notifications/notification.js';
import type { Order } from '../orders/order.js';
import { ROLE_WORDS } from '../staff/access.js';
import type { Refund } from './refunds.js';

export const DISPUTE_STATUSES = ['needs_response', 'under_review', 'won', 'lost'] as const;

/** A chargeback as its provider has it now. */
export interface ProviderDispute {
  id: string;
  /** The provider's id of the payment. */
  reference: string;
  status: (typeof DISPUTE_STATUSES)[number];
  amount: number;
  /** In the provider's words, such as `product_not_received`. */
  reason: string;
  respondBy: number | null;
}

export interface Dispute extends ProviderDispute {
  provider: PaymentProviderName;
  locationId: string;
  orderId: string;
  orderNumber: number;
  currency: string;
  openedAt: number;
  /** When the provider was asked, so that an older answer never replaces a newer one. */
  checkedAt: number;
  /** When it was first seen to be lost. Version 1 did not note it: read it with `lostAtOf`. */
  lostAt?: number;
}

export function lostAtOf({ lostAt, checkedAt }: Dispute): number {
  return lostAt ?? checkedAt;
}

export interface Moment {
  at: number;
  what: string;
}

/** What happened to an order, in words that a bank's clerk can follow. */
export function timelineOf(
  order: Order,
  refunds: Refund[],
  notifications: Notification[],
  t: Translate = inEnglish,
): Moment[] {
  const dishes = order.lines.flatMap(({ quantity, name, startedAt, readyAt }) => [
    ...(startedAt === null
      ? []
      : [{ at: startedAt, what: t('Cooking started: {quantity} × {name}', { quantity, name }) }]),
    ...(readyAt === null
      ? []
      : [{ at: readyAt, what: t('Cooked: {quantity} × {name}', { quantity, name }) }]),
  ]);
  return [
    ...dishes,
    ...order.history.map(({ at, reason, by }) => ({
      at,
      what: `${retold(reason, t)} (${t(ROLE_WORDS[by.role])})`,
    })),
    ...notifications
      .filter(({ status }) => status === 'sent')
      .map(({ createdAt, subject }) => ({
        at: createdAt,
        what: t('Sent to the guest: {subject}', { subject }),
      })),
    ...refunds.map(({ createdAt, amount, status }) => ({
      at: createdAt,
      what: t(
        'Refund of {amount}: {status, select, pending {pending} succeeded {succeeded} other {failed}}',
        { amount: formatMoney(amount, order.currency, t.language), status },
      ),
    })),
  ].sort((a, b) => a.at - b.at);
}
