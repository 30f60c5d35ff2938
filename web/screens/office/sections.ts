import { t } from '../../shared/words/translate.js';
import { pagesFor, type OfficePage } from './kit/section.js';
import { menuPages } from './menu/pages.js';
import { reportPages } from './books/pages.js';
import { stockPages } from './stock/pages.js';
import { masterPages } from './menu/master/pages.js';
import { Organisations } from './organisations/organisations.js';

const alarm = pagesFor('handle_cases');
const service = pagesFor('read_contacts');
const books = pagesFor('read_books');
const setting = pagesFor('manage_location');
const badges = pagesFor('manage_value_accounts');
const ownership = pagesFor('manage_organisation');
const integration = pagesFor('manage_integrations');

/** The navigation. Whoever signs in lands on the first page that they may open. */
export const SECTIONS: Record<string, OfficePage[]> = {
  [t('Service')]: [
    alarm('today', t('Today'), async () => (await import('./today/today.js')).Today),
    {
      ...books(
        'overview',
        t('All locations'),
        async () => (await import('./organisations/overview.js')).Overview,
      ),
      isForChains: true,
    },
    service('orders', t('Orders'), async () => (await import('./orders/orders.js')).Orders),
    service('orders/:order', undefined, async () => (await import('./orders/order.js')).Order),
    pagesFor('manage_guests')(
      'guests',
      t('Guests'),
      async () => (await import('./guests/guests.js')).Guests,
    ),
    service(
      'notifications',
      t('Notifications'),
      async () => (await import('./notifications/notifications.js')).Notifications,
    ),
    alarm('cases', t('Cases'), async () => (await import('./today/cases.js')).Cases),
    books('disputes', t('Disputes'), async () => (await import('./payments/disputes.js')).Disputes),
  ],
  [t('Menu')]: menuPages,
  [t('Master menu')]: masterPages,
  [t('Stock')]: stockPages,
  [t('Badges and gift cards')]: [
    badges(
      'accounts',
      t('Accounts'),
      async () => (await import('./value-accounts/accounts.js')).Accounts,
    ),
    badges(
      'accounts/:account',
      undefined,
      async () => (await import('./value-accounts/account.js')).AccountPage,
    ),
    badges(
      'roster',
      t('Roster and payroll'),
      async () => (await import('./value-accounts/roster.js')).RosterPage,
    ),
  ],
  [t('Reports')]: reportPages,
  [t('Settings')]: [
    setting('guide', t('Getting started'), async () => (await import('./start/guide.js')).Guide),
    setting(
      'restaurant',
      t('Restaurant'),
      async () => (await import('./locations/restaurant.js')).Restaurant,
    ),
    setting(
      'hours',
      t('Hours and slots'),
      async () => (await import('./locations/hours.js')).Hours,
    ),
    setting('tax', t('Tax and fees'), async () => (await import('./locations/tax.js')).Tax),
    setting(
      'kitchen',
      t('Stations and printers'),
      async () => (await import('./locations/kitchen.js')).Kitchen,
    ),
    setting(
      'screens',
      t('Screens and tables'),
      async () => (await import('./locations/screens.js')).Screens,
    ),
    setting('floor', t('Floor'), async () => (await import('./tables/floor-plan.js')).FloorPlan),
    setting(
      'delivery',
      t('Delivery'),
      async () => (await import('./locations/delivery.js')).Delivery,
    ),
    setting(
      'payments',
      t('Payments'),
      async () => (await import('./locations/payments.js')).Payments,
    ),
    ownership(
      'payment-accounts',
      t('Payment accounts'),
      async () => (await import('./payments/accounts.js')).PaymentAccounts,
    ),
    setting(
      'till',
      t('Till and cash'),
      async () => (await import('./locations/till.js')).TillSettings,
    ),
    setting(
      'readers',
      t('Card readers'),
      async () => (await import('./payments/readers.js')).Readers,
    ),
    setting(
      'printers',
      t('Printers'),
      async () => (await import('./locations/printers.js')).Printers,
    ),
    ownership(
      'senders',
      t('Mail and texts'),
      async () => (await import('./notifications/senders.js')).Senders,
    ),
    setting(
      'templates',
      t('Notification templates'),
      async () => (await import('./notifications/templates.js')).Templates,
    ),
  ],
  [t('Access')]: [
    pagesFor('manage_staff')(
      'staff',
      t('Staff'),
      async () => (await import('./staff/staff.js')).Staff,
    ),
    integration(
      'api-keys',
      t('API keys'),
      async () => (await import('./integrations/api-keys.js')).ApiKeys,
    ),
    integration(
      'webhooks',
      t('Webhooks'),
      async () => (await import('./integrations/webhooks.js')).Webhooks,
    ),
    integration(
      'dead-letters',
      t('Dead letters'),
      async () => (await import('./integrations/dead-letters.js')).DeadLetters,
    ),
    books('audit', t('Audit log'), async () => (await import('./staff/audit.js')).Audit),
    ownership(
      'export',
      t('Export everything'),
      async () => (await import('./organisations/export.js')).ExportEverything,
    ),
    {
      path: 'organisations',
      title: t('Other businesses'),
      right: 'manage_install',
      Screen: Organisations,
    },
  ],
};
