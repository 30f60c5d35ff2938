import { createServer, type Server } from 'node:http';
import type { ImageFiles } from '../domain/menu/images.js';
import type { Settings } from '../platform/config.js';
import { drain, listen } from '../platform/listen.js';
import { createLog } from '../platform/log.js';
import { serveMetrics } from '../platform/telemetry/metrics-server.js';
import { announceRole } from '../platform/telemetry/metrics.js';
import { startProgress } from '../platform/progress.js';
import type { Role } from '../platform/role.js';
import { connectTemporal } from '../platform/temporal.js';
import { Tokens } from '../platform/tokens.js';
import { startTracing } from '../platform/telemetry/tracing.js';
import { openDoorDash } from '../providers/delivery/doordash.js';
import { openGeocoder } from '../providers/delivery/geocoder.js';
import { openChannels } from '../providers/notifications/channels.js';
import { openPaymentProviders } from '../providers/payments/providers.js';
import { Printers } from '../providers/kitchen/escpos.js';
import { WebhookSender } from '../providers/integrations/sender.js';
import { Carts } from '../store/orders/carts.js';
import { watchPool } from '../monitoring/pool-metrics.js';
import { createRateLimits } from '../store/redis/rate-limits.js';
import { connectRedis } from '../store/redis/redis.js';
import { Store } from '../store/store.js';
import { createApp } from './app.js';
import { apiVitals } from './operations.js';
import { PublicMenus } from '../application/menu/public-menu.js';
import { checkoutLanes } from '../application/orders/run-checkout.js';
import { Networks } from '../providers/integrations/networks.js';

export async function startApi(settings: Settings): Promise<Role & { server: Server }> {
  const log = createLog('api', settings);
  const tracing = await startTracing('api', settings, log);
  const [store, temporal] = await Promise.all([
    Store.open(settings, 'hotpass/api', startProgress(log)),
    connectTemporal(settings, tracing?.clientInterceptors),
  ]);
  const redis = connectRedis(settings.REDIS_URL, log);
  const tokens = new Tokens(settings.HOTPASS_SECRET);
  const providers = await openPaymentProviders(settings, store);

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
    applePayAssociation: settings.SQUARE_APPLE_PAY_ASSOCIATION,
    cardFields: {
      stripePublishableKey: settings.STRIPE_PUBLISHABLE_KEY,
      squareApplicationId: settings.SQUARE_APPLICATION_ID,
    },
  };

  const context = {
    store,
    ...onRedis,
    checkoutLanes: checkoutLanes(),
    images,
    publicMenus: new PublicMenus(images.baseUrl),
    temporal,
    providers,
    printers: new Printers(),
    channels: await openChannels(settings),
    geocoder: openGeocoder(settings),
    doorDash: openDoorDash(settings),
    webhooks: new WebhookSender(settings),
    networks: new Networks(settings.HOTPASS_WEBHOOK_NETWORKS),
    tokens,
    site,
    log,
  };
  const vitals = apiVitals(context);
  announceRole('api');
  watchPool(store.db.client, 'api');

  const server = createServer(
    // Outlasts a proxy's or client's idle timeout, so neither reuses a connection as we close it.
    { keepAliveTimeout: 65_000, requestTimeout: 120_000 },
    // Not translated: a setting of Express.
    createApp(context, vitals, tracing).set('trust proxy', settings.HOTPASS_TRUSTED_PROXIES),
  );
  await listen(server, settings);
  const metrics = await serveMetrics(settings, vitals, log);
  log.info({ address: server.address() }, 'The API is listening');

  return {
    server,
    async stop() {
      metrics?.beginDrain();
      await drain(server);
      metrics?.close();
      redis.disconnect();
      await Promise.all([temporal.connection.close(), store.db.close(), tracing?.stop()]);
    },
  };
}

async function openImageFiles(settings: Settings, store: Store): Promise<ImageFiles> {
  const { HOTPASS_S3_BUCKET: bucket, HOTPASS_S3_ENDPOINT: endpoint, AWS_REGION: region } = settings;
  if (!bucket) return store.imageFiles;
  const { S3ImageFiles } = await import('../providers/menu/s3.js');
  return new S3ImageFiles(bucket, { endpoint, region });
}
