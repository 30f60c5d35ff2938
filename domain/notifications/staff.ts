import { ROLE_WORDS, type Invitation } from '../staff/access.js';
import { inEnglish, type Translate } from '../language/phrase.js';
import { adviceFor, type Case } from '../orders/cases.js';
import type { Location } from '../locations/location.js';
import { describeDay } from '../purchasing/message.js';
import { referenceOf, type PurchaseOrder } from '../purchasing/purchase-order.js';
import { availableOf, type Ingredient } from '../stock/ingredient.js';
import { describeQuantity } from '../stock/units.js';
import type { Message } from './notification.js';

type Purchase = Pick<PurchaseOrder, 'number'>;

export function managerMessage(
  opened: Case,
  location: Location,
  purchase?: Purchase,
  t: Translate = inEnglish,
): Message {
  return { subject: subjectOf(opened, location, purchase, t), text: t(adviceFor(opened.kind)) };
}

export function isAboutPurchase({ kind }: Case): boolean {
  return kind.startsWith('purchase_');
}

export function lowStockMessage(
  stock: Ingredient,
  location: Location,
  t: Translate = inEnglish,
): Message {
  const left = availableOf(stock);
  const [ingredient, restaurant] = [stock.name, location.name];
  return left > 0
    ? {
        subject: t('{ingredient} is running low at {restaurant}', { ingredient, restaurant }),
        text: t('{quantity} can still be sold.', { quantity: describeQuantity(left, stock.unit) }),
      }
    : {
        subject: t('{ingredient} has run out at {restaurant}', { ingredient, restaurant }),
        text: t('Its dishes are off the menu until you record a delivery or a count.'),
      };
}

function subjectOf(
  { kind, orderNumber: number, subject }: Case,
  { name: restaurant }: Location,
  purchase: Purchase | undefined,
  t: Translate,
): string {
  if (number !== null) return t('Order {number} at {restaurant} needs you', { number, restaurant });
  if (purchase) {
    const reference = referenceOf(purchase);
    return t('Purchase order {reference} at {restaurant} needs you', {
      reference,
      restaurant,
    });
  }
  return kind === 'day_unbalanced'
    ? t('The closing of {day} at {restaurant} needs you', {
        day: describeDay(subject, t),
        restaurant,
      })
    : t('{restaurant} needs you', { restaurant });
}

export function invitationMessage(
  { role, staffId }: Invitation,
  { name: restaurant }: Location,
  t: Translate = inEnglish,
): Message {
  const terms = t('The link works once, within a week.');
  const invited = t('You are invited to {restaurant}, in the role "{role}".', {
    restaurant,
    role: ROLE_WORDS[role],
  });
  return staffId === null
    ? { subject: t('Join the staff at {restaurant}', { restaurant }), text: `${invited} ${terms}` }
    : {
        subject: t('Your password at {restaurant}', { restaurant }),
        text: `${t('A manager has made you a link to a new password.')} ${terms}`,
      };
}
