import { describeTime } from '../calendar.js';
import { addressLine, type Address, type Language } from '../guests/contact.js';
import { formatMoney } from '../currency.js';
import { catalogueOf, translatorFor } from '../language/catalogues.js';
import type { Location } from '../locations/location.js';
import { timeToldFor, type Milestone, type MilestoneKind } from '../orders/milestones.js';
import type { Order } from '../orders/order.js';
import { namesOfShort } from '../orders/shortage.js';
import { phraseOf } from '../refusal.js';
import { MINUTE } from '../time.js';
import { fill, oneLine, type Template, type Values } from './templates.js';
import { defaultTemplate } from './default-templates.js';
import { isInCharge } from '../staff/access.js';

export interface Occasion {
  location: Location;
  language: Language;
  now: number;
  /** The location's own, if it has one. */
  template?: Template | null;
}

/** Checkout accepts any e-mail address, so the message includes no text that a guest typed. */
export function guestMessage(milestone: Milestone, order: Order, occasion: Occasion): Template {
  const { location, language, template } = occasion;
  const money = (amount: number): string => formatMoney(amount, order.currency, language);
  return fill(template ?? defaultTemplate(milestone.kind, language), {
    restaurant: location.name,
    number: String(order.number),
    items: order.lines
      .filter((line) => line.partOf === null)
      .map((line) => `${line.quantity} × ${oneLine(line.name)}`)
      .join('\n'),
    total: money(order.totals.total),
    time: when(timeToldFor(order), occasion),
    missing: namesOfShort(order),
    deadline: when(order.shortage?.decideBy ?? occasion.now, occasion),
    reason: reasonFor(order, language),
    amount: money(milestone.amount ?? 0),
  });
}

const LOOKS_LIKE_A_LINK = /\S*(:\/\/|@|\w\.\p{L}{2,})\S*/gu;
const MAX_ADDRESS_CHARACTERS = 120;

/**
 * The only guest-typed text that is mailed. Recipients are unverified, so it is shortened and links
 * are removed.
 */
export function deliveryLine(address: Address, language: Language): string {
  const text = oneLine(addressLine(address)).replace(LOOKS_LIKE_A_LINK, '…');
  const t = translatorFor(language);
  return t('Delivery to: {address}', { address: text.slice(0, MAX_ADDRESS_CHARACTERS) });
}

/** A made-up order, for a preview. */
export function sampleValues(occasion: Occasion): Values {
  const { location, language, now } = occasion;
  const t = translatorFor(language);
  const side = t('Fries');
  return {
    restaurant: location.name,
    number: '42',
    items: `2 × ${t('Cheeseburger')}\n1 × ${side}`,
    total: formatMoney(2500, location.currency, language),
    time: when(now + 20 * MINUTE, occasion),
    missing: side,
    deadline: when(now + 5 * MINUTE, occasion),
    reason: t('We had to close early.'),
    amount: formatMoney(500, location.currency, language),
  };
}

export function linkLabelOf(kind: MilestoneKind, language: Language): string {
  const t = translatorFor(language);
  return t(kind === 'needs_decision' ? 'Swap, drop or cancel' : 'See your order');
}

/** A system reason is left out if it has no translation. A reason from staff is quoted as typed. */
function reasonFor({ stop, history }: Order, language: Language): string {
  const role = history.at(-1)?.by.role;
  if (!stop || role === 'guest') return '';
  const isTyped = isInCharge(role) || role === 'counter';
  if (isTyped) return stop.detail;
  const reason = phraseOf(stop);
  const isKnown = language === 'en' || Object.hasOwn(catalogueOf(language), reason.key);
  return isKnown ? translatorFor(language)(reason) : '';
}

/** By the clock on the restaurant's wall. */
function when(at: number, { location: { timeZone }, language, now }: Occasion): string {
  return translatorFor(language)(describeTime(at, now, timeZone));
}
