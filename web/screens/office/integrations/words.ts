import type { EventType } from '../../../../domain/integrations/events.js';
import { sentenceOf } from '../../../../domain/staff/audit.js';
import { t } from '../../../shared/words/translate.js';

const EVENTS: Record<string, string> = {
  'order.created': t('Order created'),
  'order.status.changed': t('Order status changed'),
  'order.edited': t('Order edited'),
  'order.updated': t('Order updated'),
  'ticket.status.changed': t('Ticket status changed'),
  'payment.captured': t('Payment captured'),
  'payment.refunded': t('Payment refunded'),
  'case.opened': t('Case opened'),
  'delivery.created': t('Delivery created'),
  'delivery.status.changed': t('Delivery status changed'),
  'menu.published': t('Menu published'),
  'master_menu.published': t('Master menu published'),
  'menu.availability.changed': t('Menu availability changed'),
  'stock.changed': t('Stock changed'),
  'stock.low': t('Stock low'),
} satisfies Record<EventType, string>;

/** A dead letter may be of any type, or of none. */
export function eventInWords(type: string | undefined): string {
  return type === undefined ? t('Unreadable') : (EVENTS[type] ?? sentenceOf(type));
}
