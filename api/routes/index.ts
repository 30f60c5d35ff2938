import { z } from 'zod';
import { anyone } from '../access.js';
import { describeApi } from '../openapi.js';
import { withRepeats } from '../repeats.js';
import { withRevisions } from '../revisions.js';
import { ok, route, type Route } from '../route.js';
import { accountRoutes } from './account.js';
import { apiKeyRoutes } from './api-keys.js';
import { auditRoutes } from './audit.js';
import { bookRoutes } from './books.js';
import { cartRoutes } from './carts.js';
import { caseRoutes } from './cases.js';
import { checkoutRoutes } from './checkout.js';
import { codecRoutes } from './codec.js';
import { courierRoutes } from './couriers.js';
import { deadLetterRoutes } from './dead-letters.js';
import { deliveryRoutes } from './delivery.js';
import { deviceRoutes } from './devices.js';
import { disputeRoutes } from './disputes.js';
import { eightySixRoutes } from './eighty-sixes.js';
import { forecastRoutes } from './forecasts.js';
import { guestRoutes } from './guests.js';
import { historyRoutes } from './history.js';
import { imageRoutes } from './images.js';
import { invitationRoutes } from './invitations.js';
import { kitchenRoutes } from './kitchen.js';
import { lastPortionRoutes } from './last-portions.js';
import { locationRoutes } from './locations.js';
import { menuEntryRoutes } from './menu-entries.js';
import { menuFileRoutes } from './menu-files.js';
import { menuVersionRoutes } from './menu-versions.js';
import { menuRoutes } from './menu.js';
import { notificationRoutes } from './notifications.js';
import { orderRoutes } from './orders.js';
import { paymentWebhookRoutes } from './payment-webhooks.js';
import { paymentRoutes } from './payments.js';
import { promotionRoutes } from './promotions.js';
import { purchaseOrderRoutes } from './purchase-orders.js';
import { receiptRoutes } from './receipts.js';
import { refundRoutes } from './refunds.js';
import { savedCardRoutes } from './saved-cards.js';
import { serviceRoutes } from './services.js';
import { signInRoutes } from './sign-in.js';
import { signOutRoutes } from './sign-out.js';
import { staffRoutes } from './staff.js';
import { stockMovementRoutes } from './stock-movements.js';
import { stockRoutes } from './stock.js';
import { suggestionRoutes } from './suggestions.js';
import { supplierRoutes } from './suppliers.js';
import { ticketRoutes } from './tickets.js';
import { timelineRoutes } from './timeline.js';
import { webhookRoutes } from './webhooks.js';

let document: object | undefined;

const documentRoute = route(
  {
    method: 'get',
    path: '/v1/openapi.json',
    summary: 'Read this document',
    access: anyone,
    answer: z.unknown(),
  },
  () => Promise.resolve(ok((document ??= describeApi(ROUTES.map(({ spec }) => spec))))),
);

/** In the order of the reference. */
const TOPICS: Record<string, Route[][]> = {
  Orders: [checkoutRoutes, orderRoutes, timelineRoutes, cartRoutes],
  Payments: [
    paymentRoutes,
    refundRoutes,
    receiptRoutes,
    savedCardRoutes,
    disputeRoutes,
    paymentWebhookRoutes,
  ],
  Kitchen: [kitchenRoutes, ticketRoutes, eightySixRoutes, lastPortionRoutes],
  Delivery: [deliveryRoutes, courierRoutes],
  Guests: [guestRoutes, signInRoutes, accountRoutes, notificationRoutes],
  Menu: [
    menuRoutes,
    suggestionRoutes,
    menuEntryRoutes,
    menuVersionRoutes,
    menuFileRoutes,
    imageRoutes,
    promotionRoutes,
  ],
  Stock: [stockRoutes, stockMovementRoutes, supplierRoutes, purchaseOrderRoutes, forecastRoutes],
  Reports: [bookRoutes, historyRoutes, caseRoutes, auditRoutes],
  'Locations and staff': [
    locationRoutes,
    serviceRoutes,
    staffRoutes,
    signOutRoutes,
    invitationRoutes,
    deviceRoutes,
  ],
  Integrations: [webhookRoutes, apiKeyRoutes, deadLetterRoutes, codecRoutes, [documentRoute]],
};

export const ROUTES: Route[] = withRepeats(
  withRevisions(
    Object.entries(TOPICS).flatMap(([topic, routes]) =>
      routes.flat().map((each) => ({ ...each, spec: { ...each.spec, topic } })),
    ),
  ),
);
