import type { Invitation } from '../staff/access.js';
import { adviceFor, type Case } from '../orders/cases.js';
import type { Location } from '../locations/location.js';
import { describeDay } from '../purchasing/message.js';
import { referenceOf, type PurchaseOrder } from '../purchasing/purchase-order.js';
import { availableOf, type Ingredient } from '../stock/ingredient.js';
import { describeQuantity } from '../stock/units.js';
import type { Message } from './notification.js';

type Purchase = Pick<PurchaseOrder, 'number'>;

export function managerMessage(opened: Case, location: Location, purchase?: Purchase): Message {
  const name = subjectOf(opened, purchase);
  return {
    subject: `${name === null ? '' : `${name} at `}${location.name} needs you`,
    text: adviceFor(opened.kind),
  };
}

export function isAboutPurchase({ kind }: Case): boolean {
  return kind.startsWith('purchase_');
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

function subjectOf({ kind, orderNumber, subject }: Case, purchase?: Purchase): string | null {
  if (orderNumber !== null) return `Order ${orderNumber}`;
  if (purchase) return `Purchase order ${referenceOf(purchase)}`;
  return kind === 'day_unbalanced' ? `The closing of ${describeDay(subject)}` : null;
}

export function invitationMessage({ role, staffId }: Invitation, { name }: Location): Message {
  const terms = 'The link works once, within a week.';
  return staffId === null
    ? {
        subject: `Join the staff at ${name}`,
        text: `You are invited to ${name}, in the role "${role}". ${terms}`,
      }
    : {
        subject: `Your password at ${name}`,
        text: `A manager has made you a link to a new password. ${terms}`,
      };
}
