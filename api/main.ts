import { createServer, type Server } from 'node:http';
import type { ImageFiles } from '../domain/menu/images.js';
import type { Settings } from '../platform/config.js';
import { drain, listen } from '../platform/listen.js';
import { createLog } from '../platform/log.js';
import type { Role } from '../platform/role.js';
import { connectTemporal } from '../platform/temporal.js';
import { Tokens } from '../platform/tokens.js';
import { openDoorDash } from '../providers/couriers/doordash.js';
import { openGeocoder } from '../providers/geocoder.js';
import { openChannels } from '../providers/messages/channels.js';
import { openPaymentProviders } from '../providers/payments/providers.js';
import { Printers } from '../providers/printers/escpos.js';
import { WebhookSender } from '../providers/webhooks/sender.js';
import { Carts } from '../store/carts.js';
import { createRateLimits } from '../store/rate-limits.js';
import { connectRedis } from '../store/redis.js';
import { Store } from '../store/store.js';
import { createApp } from './app.js';
import { PublicMenus } from './public-menu.js';

export async function startApi(settings: Settings): Promise<Role & { server: Server }> {
  const log = createLog('api', settings);
  const [store, temporal] = await Promise.all([
    Store.open(settings, 'hotpass/api'),
    connectTemporal(settings),
  ]);
  const redis = connectRedis(settings.REDIS_URL, log);
  const tokens = new Tokens(settings.HOTPASS_SECRET);
  const providers = await openPaymentProviders(settings, store.sandboxLedger);

  const images = {
    files: await openImageFiles(settings, store),
    baseUrl: settings.HOTPASS_IMAGE_URL ?? '/v1/images',
  };
  const onRedis = {
    redis,
    limits: createRateLimits(redis),
    carts: new Carts(redis, store.db.keys),
  };

  const site = {
    publicUrl: settings.HOTPASS_PUBLIC_URL,
    demoLocation: settings.HOTPASS_DEMO_LOCATION,
    temporalUiUrl: settings.HOTPASS_TEMPORAL_UI_URL,
    cardFields: {
      stripePublishableKey: settings.STRIPE_PUBLISHABLE_KEY,
      squareApplicationId: settings.SQUARE_APPLICATION_ID,
    },
  };

  const server = createServer(
    // Longer than a proxy or a client keeps an idle connection, so that neither meets one closing.
    { keepAliveTimeout: 65_000, requestTimeout: 120_000 },
    createApp({
      store,
      ...onRedis,
      images,
      publicMenus: new PublicMenus(images.baseUrl),
      temporal,
      providers,
      printers: new Printers(),
      channels: await openChannels(settings),
      geocoder: openGeocoder(settings),
      doorDash: openDoorDash(settings),
      webhooks: new WebhookSender(settings),
      tokens,
      site,
      log,
    }).set('trust proxy', settings.HOTPASS_TRUSTED_PROXIES),
  );
  await listen(server, settings);
  log.info({ address: server.address() }, 'The API is listening');

  return {
    server,
    async stop() {
      await drain(server);
      redis.disconnect();
      await Promise.all([temporal.connection.close(), store.db.close()]);
    },
  };
}

async function openImageFiles(settings: Settings, store: Store): Promise<ImageFiles> {
  const { HOTPASS_S3_BUCKET: bucket, HOTPASS_S3_ENDPOINT: endpoint, AWS_REGION: region } = settings;
  if (!bucket) return store.imageFiles;
  const { S3ImageFiles } = await import('../providers/images/s3.js');
  return new S3ImageFiles(bucket, { endpoint, region });
}
