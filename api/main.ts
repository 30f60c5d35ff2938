import { createServer, type Server } from 'node:http';
import type { Settings } from '../platform/config.js';
import { drain, listen } from '../platform/listen.js';
import { createLog } from '../platform/log.js';
import type { Role } from '../platform/role.js';
import { connectTemporal } from '../platform/temporal.js';
import { Tokens } from '../platform/tokens.js';
import { SandboxProvider } from '../providers/payments/sandbox.js';
import { createRateLimits } from '../store/rate-limits.js';
import { connectRedis } from '../store/redis.js';
import { Store } from '../store/store.js';
import { createApp } from './app.js';

export async function startApi(settings: Settings): Promise<Role & { server: Server }> {
  const log = createLog('api', settings);
  const [store, temporal] = await Promise.all([
    Store.open(settings.MONGODB_URI, 'hotpass/api'),
    connectTemporal(settings),
  ]);
  const redis = connectRedis(settings.REDIS_URL, log);
  const tokens = new Tokens(settings.HOTPASS_SECRET);
  const providers = { sandbox: new SandboxProvider(store.sandboxLedger) };

  const server = createServer(
    // Longer than a proxy or a client keeps an idle connection, so that neither meets one closing.
    { keepAliveTimeout: 65_000, requestTimeout: 120_000 },
    createApp({ store, redis, limits: createRateLimits(redis), temporal, providers, tokens, log }),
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
