import type { Client } from '@temporalio/client';
import type { Couriers } from '../providers/delivery/courier.js';
import type { Channels } from '../providers/notifications/channels.js';
import type { PaymentProviders } from '../providers/payments/providers.js';
import type { Printers } from '../providers/kitchen/escpos.js';
import type { WebhookSender } from '../providers/integrations/sender.js';
import type { Store } from '../store/store.js';

export interface Dependencies extends Channels {
  store: Store;
  providers: PaymentProviders;
  printers: Printers;
  /** Null where it is not set up. */
  doorDash: Couriers | null;
  webhooks: WebhookSender;
  temporal: Client;
}

/** All that an activity needs in order to name an order. */
export interface OrderRef {
  orderId: string;
  locationId: string;
}
