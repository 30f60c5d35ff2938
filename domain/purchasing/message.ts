import type { Location } from '../locations/location.js';
import type { Message } from '../notifications/notification.js';
import type { Pack } from '../stock/units.js';
import { referenceOf, tally, type MailKind, type PurchaseOrder } from './purchase-order.js';

/** All that a supplier is told by e-mail. */
export function supplierMessage(
  kind: MailKind,
  order: PurchaseOrder,
  location: Pick<Location, 'name' | 'address'>,
): Message {
  const title = `Purchase order ${referenceOf(order)} from ${location.name}`;
  const day = describeDay(order.expectedOn);
  const { customerNumber } = order.supplier;
  const due = tally(order)
    .filter((line) => line.due > 0)
    .map(
      ({ due, name, pack, code }) =>
        `${due} × ${name}, ${describePack(pack)}${code ? ` (${code})` : ''}`,
    );
  const signature = [
    location.name,
    location.address,
    customerNumber && `Customer number ${customerNumber}`,
  ];
  const say = (subject: string, opening: string, closing: string | null = null): Message => ({
    subject,
    text: [opening, due.join('\n'), closing, signature.filter(Boolean).join('\n')]
      .filter(Boolean)
      .join('\n\n'),
  });

  const overdue = `We expected these goods on ${day}, and have no record of their arrival:`;
  const notNew = 'Please tell us when they will come. This is not a new order.';
  switch (kind) {
    case 'order':
      return say(title, `Please deliver on ${day}. The order is attached as a PDF.`, order.note);
    case 'reminder':
      return say(`Reminder: ${title}`, overdue, notNew);
    case 'last_reminder':
      return say(`Second reminder: ${title}`, overdue, notNew);
    case 'withdrawal':
      return order.status === 'cancelled'
        ? say(`Cancelled: ${title}`, 'We have cancelled this order. Please do not deliver:')
        : say(`Closed: ${title}`, 'We have closed this order. Please do not deliver the rest:');
  }
}

/** Such as "case of 30 lb". */
export function describePack({ name, amount, measure }: Pack): string {
  const words = measure.replace(/^u[sk]/, (land) => land.toUpperCase()).replaceAll('_', ' ');
  return `${name} of ${amount}${measure === 'each' ? '' : ` ${words}`}`;
}

/** With the month in words, which no country reads the wrong way round. */
export function describeDay(day: string): string {
  const format = new Intl.DateTimeFormat('en-GB', { dateStyle: 'full', timeZone: 'UTC' });
  return format.format(Date.parse(day));
}
