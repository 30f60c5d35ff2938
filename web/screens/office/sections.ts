import { pagesFor, type OfficePage } from './kit/section.js';
import { menuPages } from './menu/pages.js';
import { reportPages } from './books/pages.js';
import { stockPages } from './stock/pages.js';

const alarm = pagesFor('handle_cases');
const service = pagesFor('read_contacts');
const books = pagesFor('read_books');
const setting = pagesFor('manage_location');
const integration = pagesFor('manage_integrations');

/** The navigation. Whoever signs in lands on the first page that they may open. */
export const SECTIONS: Record<string, OfficePage[]> = {
  Service: [
    alarm('today', 'Today', async () => (await import('./today/today.js')).Today),
    service('orders', 'Orders', async () => (await import('./orders/orders.js')).Orders),
    service('orders/:order', undefined, async () => (await import('./orders/order.js')).Order),
    pagesFor('manage_guests')(
      'guests',
      'Guests',
      async () => (await import('./guests/guests.js')).Guests,
    ),
    service(
      'notifications',
      'Notifications',
      async () => (await import('./notifications/notifications.js')).Notifications,
    ),
    alarm('cases', 'Cases', async () => (await import('./today/cases.js')).Cases),
    books('disputes', 'Disputes', async () => (await import('./payments/disputes.js')).Disputes),
  ],
  Menu: menuPages,
  Stock: stockPages,
  Reports: reportPages,
  Settings: [
    setting('guide', 'Getting started', async () => (await import('./start/guide.js')).Guide),
    setting(
      'restaurant',
      'Restaurant',
      async () => (await import('./locations/restaurant.js')).Restaurant,
    ),
    setting('hours', 'Hours and slots', async () => (await import('./locations/hours.js')).Hours),
    setting('tax', 'Tax and fees', async () => (await import('./locations/tax.js')).Tax),
    setting(
      'kitchen',
      'Stations and printers',
      async () => (await import('./locations/kitchen.js')).Kitchen,
    ),
    setting(
      'screens',
      'Screens and tables',
      async () => (await import('./locations/screens.js')).Screens,
    ),
    setting('delivery', 'Delivery', async () => (await import('./locations/delivery.js')).Delivery),
    setting('payments', 'Payments', async () => (await import('./locations/payments.js')).Payments),
    setting(
      'templates',
      'Notification templates',
      async () => (await import('./notifications/templates.js')).Templates,
    ),
  ],
  Access: [
    pagesFor('manage_staff')(
      'staff',
      'Staff',
      async () => (await import('./staff/staff.js')).Staff,
    ),
    integration(
      'api-keys',
      'API keys',
      async () => (await import('./integrations/api-keys.js')).ApiKeys,
    ),
    integration(
      'webhooks',
      'Webhooks',
      async () => (await import('./integrations/webhooks.js')).Webhooks,
    ),
    integration(
      'dead-letters',
      'Dead letters',
      async () => (await import('./integrations/dead-letters.js')).DeadLetters,
    ),
    books('audit', 'Audit log', async () => (await import('./staff/audit.js')).Audit),
  ],
};
