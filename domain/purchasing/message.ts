import type { Location } from '../locations/location.js';
import type { Message } from '../notifications/notification.js';
import { measureName, type Pack } from '../stock/units.js';
import { inEnglish, type Translate } from '../language/phrase.js';
import { referenceOf, tally, type MailKind, type PurchaseOrder } from './purchase-order.js';

/** All that a supplier is told by e-mail. */
export function supplierMessage(
  kind: MailKind,
  order: PurchaseOrder,
  location: Pick<Location, 'name' | 'address'>,
  t: Translate = inEnglish,
): Message {
  const title = t('Purchase order {reference} from {location}', {
    reference: referenceOf(order),
    location: location.name,
  });
  const day = describeDay(order.expectedOn, t);
  const { customerNumber } = order.supplier;
  const due = tally(order)
    .filter((line) => line.due > 0)
    .map(
      ({ due, name, pack, code }) =>
        `${due} × ${name}, ${describePack(pack, t)}${code ? ` (${code})` : ''}`,
    );
  const signature = [
    location.name,
    location.address,
    customerNumber && t('Customer number {number}', { number: customerNumber }),
  ];
  const say = (subject: string, opening: string, closing: string | null = null): Message => ({
    subject,
    text: [opening, due.join('\n'), closing, signature.filter(Boolean).join('\n')]
      .filter(Boolean)
      .join('\n\n'),
  });

  const overdue = t('We expected these goods on {day}, and have no record of their arrival:', {
    day,
  });
  const notNew = t('Please tell us when they will come. This is not a new order.');
  switch (kind) {
    case 'order':
      return say(
        title,
        t('Please deliver on {day}. The order is attached as a PDF.', { day }),
        order.note,
      );
    case 'reminder':
      return say(t('Reminder: {subject}', { subject: title }), overdue, notNew);
    case 'last_reminder':
      return say(t('Second reminder: {subject}', { subject: title }), overdue, notNew);
    case 'withdrawal':
      return order.status === 'cancelled'
        ? say(
            t('Cancelled: {subject}', { subject: title }),
            t('We have cancelled this order. Please do not deliver:'),
          )
        : say(
            t('Closed: {subject}', { subject: title }),
            t('We have closed this order. Please do not deliver the rest:'),
          );
  }
}

/** Such as "case of 30 lb". */
export function describePack({ name, amount, measure }: Pack, t: Translate = inEnglish): string {
  return t(measure === 'each' ? '{pack} of {amount}' : '{pack} of {amount} {measure}', {
    pack: name,
    amount,
    measure: measureName(measure),
  });
}

/** With the month in words, which no country reads the wrong way round. */
export function describeDay(day: string, t: Translate = inEnglish): string {
  const locale = t.language === 'en' ? 'en-GB' : t.language;
  const format = new Intl.DateTimeFormat(locale, { dateStyle: 'full', timeZone: 'UTC' });
  return format.format(Date.parse(day));
}
