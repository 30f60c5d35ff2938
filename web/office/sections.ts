import { lazy, type ComponentType } from 'react';
import type { Right } from '../../domain/access.js';
import type { OfficePage } from './kit/section.js';
import { menuPages } from './menu/pages.js';
import { reportPages } from './reports/pages.js';
import { stockPages } from './stock/pages.js';

function page(
  path: string,
  title: string | undefined,
  right: Right,
  load: () => Promise<ComponentType>,
): OfficePage {
  return { path, title, right, Screen: lazy(async () => ({ default: await load() })) };
}

const setting = (path: string, title: string, load: () => Promise<ComponentType>): OfficePage =>
  page(path, title, 'manage_location', load);

/** The navigation. Whoever signs in lands on the first page that they may open. */
export const SECTIONS: Record<string, OfficePage[]> = {
  Service: [
    page('today', 'Today', 'handle_cases', async () => (await import('./today/today.js')).Today),
    page(
      'orders',
      'Orders',
      'read_contacts',
      async () => (await import('./orders/orders.js')).Orders,
    ),
    page(
      'orders/:order',
      undefined,
      'read_contacts',
      async () => (await import('./orders/order.js')).Order,
    ),
    page(
      'guests',
      'Guests',
      'manage_guests',
      async () => (await import('./orders/guests.js')).Guests,
    ),
    page(
      'messages',
      'Messages',
      'read_contacts',
      async () => (await import('./orders/messages.js')).Messages,
    ),
    page('cases', 'Cases', 'handle_cases', async () => (await import('./today/cases.js')).Cases),
    page(
      'disputes',
      'Disputes',
      'read_books',
      async () => (await import('./orders/disputes.js')).Disputes,
    ),
  ],
  Menu: menuPages,
  Stock: stockPages,
  Reports: reportPages,
  Settings: [
    setting('guide', 'Getting started', async () => (await import('./start/guide.js')).Guide),
    setting(
      'restaurant',
      'Restaurant',
      async () => (await import('./settings/restaurant.js')).Restaurant,
    ),
    setting('hours', 'Hours and slots', async () => (await import('./settings/hours.js')).Hours),
    setting('tax', 'Tax and fees', async () => (await import('./settings/tax.js')).Tax),
    setting(
      'kitchen',
      'Stations and printers',
      async () => (await import('./settings/kitchen.js')).Kitchen,
    ),
    setting(
      'screens',
      'Screens and tables',
      async () => (await import('./settings/screens.js')).Screens,
    ),
    setting('delivery', 'Delivery', async () => (await import('./settings/delivery.js')).Delivery),
    setting('payments', 'Payments', async () => (await import('./settings/payments.js')).Payments),
    setting(
      'templates',
      'Message templates',
      async () => (await import('./settings/templates.js')).Templates,
    ),
  ],
  Access: [
    page('staff', 'Staff', 'manage_staff', async () => (await import('./access/staff.js')).Staff),
    page(
      'api-keys',
      'API keys',
      'manage_integrations',
      async () => (await import('./access/api-keys.js')).ApiKeys,
    ),
    page(
      'webhooks',
      'Webhooks',
      'manage_integrations',
      async () => (await import('./access/webhooks.js')).Webhooks,
    ),
    page(
      'dead-letters',
      'Dead letters',
      'manage_integrations',
      async () => (await import('./access/dead-letters.js')).DeadLetters,
    ),
    page('audit', 'Audit log', 'read_books', async () => (await import('./access/audit.js')).Audit),
  ],
};
