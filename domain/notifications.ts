import { describeTime } from './calendar.js';
import { adviceFor, type Case } from './cases.js';
import { formatMoney } from './currency.js';
import { availableOf, type Ingredient } from './inventory/ingredient.js';
import { describeQuantity } from './inventory/units.js';
import type { Location } from './location.js';
import type { Milestone } from './order/milestones.js';
import type { Order } from './order/order.js';

export interface Message {
  subject: string;
  text: string;
}

export const NOTIFICATION_STATUSES = ['recorded', 'pending', 'sent', 'dropped', 'failed'] as const;

/** `recorded` has nowhere to go; `dropped` was out of date by the time it could be sent. */
export type NotificationStatus = (typeof NOTIFICATION_STATUSES)[number];

/** Names its reader by id, so that it holds no address. */
export interface Notification extends Message {
  id: string;
  locationId: string;
  orderId: string | null;
  about: { milestone: Milestone } | { caseId: string } | { ingredient: string };
  to: { contactId: string; accountId?: string } | { staffId: string } | null;
  status: NotificationStatus;
  error: string | null;
  createdAt: number;
}

export function guestMessage(milestone: Milestone, order: Order, location: Location): Message {
  const title = `Order ${order.number} at ${location.name}`;
  switch (milestone) {
    case 'placed':
      return {
        subject: `${title} is placed`,
        text: [
          `Thank you. It should be ready ${describeTime(order.promisedAt, order.createdAt, location.timeZone)}.`,
          '',
          ...order.lines
            .filter((line) => line.partOf === null)
            .map((line) => `${line.quantity} × ${line.name}`),
          '',
          `Total: ${formatMoney(order.totals.total, order.currency)}`,
        ].join('\n'),
      };
    case 'ready':
      return { subject: `${title} is ready`, text: `Your food is ready. Ask for ${order.number}.` };
    case 'needs_decision':
      return {
        subject: `${title} needs your decision`,
        text: 'We are sorry: something that you ordered has run out. Open your order to swap it, drop it or cancel. Otherwise we drop it, and you do not pay for it.',
      };
    case 'cancelled':
      return {
        subject: `${title} was cancelled`,
        text: `${order.stop?.detail ?? ''}\n\nYou pay nothing for it. Anything held on or taken from your card goes back to you.`,
      };
  }
}

export function managerMessage(opened: Case, location: Location): Message {
  return {
    subject: `${opened.orderNumber === null ? '' : `Order ${opened.orderNumber} at `}${location.name} needs you`,
    text: adviceFor(opened.kind),
  };
}

export function lowStockMessage(stock: Ingredient, location: Location): Message {
  const left = availableOf(stock);
  return left > 0
    ? {
        subject: `${stock.name} is running low at ${location.name}`,
        text: `${describeQuantity(left, stock.unit)} can still be sold.`,
      }
    : {
        subject: `${stock.name} has run out at ${location.name}`,
        text: 'Its dishes are off the menu until you record a delivery or a count.',
      };
}
