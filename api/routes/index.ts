import { z } from 'zod';
import { anyone } from '../../application/access.js';
import { useCase } from '../../application/use-case.js';
import { describeApi } from '../openapi.js';
import { withRepeats } from '../repeats.js';
import { ok } from '../replies.js';
import { withRevisions } from '../revisions.js';
import { route, type Route } from '../route.js';
import { accountRoutes } from './guests/account.js';
import { apiKeyRoutes } from './integrations/api-keys.js';
import { menuCycleRoutes } from './menu/cycle.js';
import { auditRoutes } from './staff/audit.js';
import { bookRoutes } from './books/closing-check.js';
import { cartRoutes } from './orders/carts.js';
import { caseRoutes } from './orders/cases.js';
import { checkoutRoutes } from './orders/checkout.js';
import { codecRoutes } from './integrations/codec.js';
import { courierRoutes } from './delivery/couriers.js';
import { deadLetterRoutes } from './integrations/dead-letters.js';
import { deliveryRoutes } from './delivery/delivery.js';
import { deviceRoutes } from './staff/devices.js';
import { disputeRoutes } from './payments/disputes.js';
import { eightySixRoutes } from './menu/eighty-sixes.js';
import { forecastRoutes } from './stock/forecasts.js';
import { guestRoutes } from './guests/guests.js';
import { historyRoutes } from './books/past-sales.js';
import { imageRoutes } from './menu/images.js';
import { invitationRoutes } from './staff/invitations.js';
import { kitchenRoutes } from './kitchen/kitchen.js';
import { lastPortionRoutes } from './menu/last-portions.js';
import { locationRoutes } from './locations/locations.js';
import { menuEntryRoutes } from './menu/menu-entries.js';
import { menuFileRoutes } from './menu/menu-files.js';
import { menuVersionRoutes } from './menu/menu-versions.js';
import { menuRoutes } from './menu/menu.js';
import { notificationRoutes } from './notifications/notifications.js';
import { orderRoutes } from './orders/orders.js';
import { paymentWebhookRoutes } from './payments/payment-webhooks.js';
import { paymentRoutes } from './payments/payments.js';
import { promotionRoutes } from './menu/promotions.js';
import { purchaseOrderRoutes } from './purchasing/purchase-orders.js';
import { receiptRoutes } from './orders/receipts.js';
import { refundRoutes } from './payments/refunds.js';
import { savedCardRoutes } from './payments/saved-cards.js';
import { serviceRoutes } from './locations/services.js';
import { signInRoutes } from './guests/sign-in.js';
import { signOutRoutes } from './staff/sign-out.js';
import { staffRoutes } from './staff/staff.js';
import { stockMovementRoutes } from './stock/stock-movements.js';
import { stockRoutes } from './stock/stock.js';
import { suggestionRoutes } from './menu/suggestions.js';
import { supplierRoutes } from './purchasing/suppliers.js';
import { ticketRoutes } from './kitchen/tickets.js';
import { timelineRoutes } from './orders/timeline.js';
import { webhookRoutes } from './integrations/webhooks.js';
import { drawerRoutes } from './books/drawers.js';
import { journalRoutes } from './books/journal.js';
import { shiftRoutes } from './books/shifts.js';
import { pinRoutes } from './staff/pins.js';
import { stockDownloadRoutes } from './stock/downloads.js';
import { graphqlRoutes } from './integrations/graphql.js';
import { masterMenuRoutes, withMasterMenu } from './menu/master-menu.js';
import { organisationRoutes } from './organisations/organisations.js';
import { paymentAccountRoutes } from './payments/payment-accounts.js';
import { readerRoutes } from './payments/readers.js';
import { printDeviceRoutes } from './kitchen/print-devices.js';
import { printerCallRoutes } from './kitchen/printer-calls.js';
import { checkRoutes } from './tables/checks.js';
import { checkPaymentRoutes } from './tables/payments.js';
import { tableRoutes } from './tables/tables.js';
import { valueAccountRoutes } from './value-accounts/accounts.js';
import { valueAccountFileRoutes } from './value-accounts/files.js';

let document: object | undefined;

const documentRoute = route({
  method: 'get',
  path: '/v1/openapi.json',
  summary: 'Read this document',
  useCase: useCase(anyone, () =>
    Promise.resolve((document ??= describeApi(ROUTES.map(({ spec }) => spec)))),
  ),
  answer: z.unknown(),
  call: async (_request, run) => ok(await run()),
});

/** In the order of the reference. */
const TOPICS = {
  Orders: [checkoutRoutes, orderRoutes, timelineRoutes, cartRoutes],
  Payments: [
    paymentRoutes,
    readerRoutes,
    refundRoutes,
    receiptRoutes,
    savedCardRoutes,
    disputeRoutes,
    paymentAccountRoutes,
    paymentWebhookRoutes,
  ],
  Tables: [tableRoutes, checkRoutes, checkPaymentRoutes],
  'Value accounts': [valueAccountRoutes, valueAccountFileRoutes],
  Cash: [drawerRoutes, shiftRoutes, journalRoutes],
  Kitchen: [kitchenRoutes, ticketRoutes, eightySixRoutes, lastPortionRoutes],
  Printers: [printDeviceRoutes, printerCallRoutes],
  Delivery: [deliveryRoutes, courierRoutes],
  Guests: [guestRoutes, signInRoutes, accountRoutes, notificationRoutes],
  Menu: [
    menuRoutes,
    suggestionRoutes,
    menuCycleRoutes,
    menuEntryRoutes,
    menuVersionRoutes,
    menuFileRoutes,
    imageRoutes,
    promotionRoutes,
  ],
  Stock: [
    stockRoutes,
    stockMovementRoutes,
    supplierRoutes,
    purchaseOrderRoutes,
    forecastRoutes,
    stockDownloadRoutes,
  ],
  Reports: [bookRoutes, historyRoutes, caseRoutes, auditRoutes],
  'Locations and staff': [
    locationRoutes,
    serviceRoutes,
    staffRoutes,
    pinRoutes,
    signOutRoutes,
    invitationRoutes,
    deviceRoutes,
  ],
  Organisations: [organisationRoutes],
  'Master menu': [masterMenuRoutes],
  Integrations: [
    graphqlRoutes,
    webhookRoutes,
    apiKeyRoutes,
    deadLetterRoutes,
    codecRoutes,
    [documentRoute],
  ],
} satisfies Record<string, Route[][]>;

/** The method, path, body and answer of each route, as a union. The screens' calls are typed by it. */
export type Contract = NonNullable<
  (typeof TOPICS)[keyof typeof TOPICS][number][number]['contract']
>;

export const ROUTES: Route[] = withRepeats(
  withRevisions(
    withMasterMenu(
      Object.entries<Route[][]>(TOPICS).flatMap(([topic, routes]) =>
        routes.flat().map((each) => ({ ...each, spec: { ...each.spec, topic } })),
      ),
    ),
  ),
);
