import type { Client } from '@temporalio/client';
import type { Redis } from 'ioredis';
import type { ImageFiles } from '../domain/menu/images.js';
import type { Log } from '../platform/log.js';
import type { Tokens } from '../platform/tokens.js';
import type { Couriers } from '../providers/delivery/courier.js';
import type { Geocoder } from '../providers/delivery/geocoder.js';
import type { Channels } from '../providers/notifications/channels.js';
import type { PaymentProviders } from '../providers/payments/providers.js';
import type { Printers } from '../providers/kitchen/escpos.js';
import type { WebhookSender } from '../providers/integrations/sender.js';
import type { Carts } from '../store/orders/carts.js';
import type { RateLimits } from '../store/redis/rate-limits.js';
import type { Store } from '../store/store.js';
import type { PublicMenus } from './menu/public-menu.js';
import type { Lanes } from '../platform/lanes.js';
import type { Networks } from '../providers/integrations/networks.js';

/** What the routes work with. */
export interface Context {
  store: Store;
  redis: Redis;
  limits: RateLimits;
  carts: Carts;
  /** By location, so that one restaurant's rush does not hold up another's till or kitchen. */
  checkoutLanes: Lanes;
  images: { files: ImageFiles; baseUrl: string };
  publicMenus: PublicMenus;
  temporal: Client;
  providers: PaymentProviders;
  printers: Printers;
  /** Workers do the sending. The API checks addresses and signatures with these. */
  channels: Channels;
  /** Each is null where it is not set up. */
  geocoder: Geocoder | null;
  doorDash: Couriers | null;
  webhooks: WebhookSender;
  networks: Networks;
  tokens: Tokens;
  site: {
    publicUrl?: string;
    demoLocation?: string;
    /** The file by which Apple verifies this domain for Square. */
    applePayAssociation?: string;
    temporalUiUrl?: string;
    /** What a provider's card fields need. Both are public. */
    cardFields: { stripePublishableKey?: string; squareApplicationId?: string };
  };
  log: Log;
}

/** The part of the context that the gateway also has. */
export type LiveContext = Pick<Context, 'store' | 'temporal' | 'tokens'>;
