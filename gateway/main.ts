import { createServer, type Server } from 'node:http';
import { WebSocketServer } from 'ws';
import type { Envelope } from '../domain/integrations/events.js';
import { NOTE_UPTIME_EVERY } from '../domain/kitchen/outages.js';
import { SECOND } from '../domain/time.js';
import type { Settings } from '../platform/config.js';
import { drain, listen } from '../platform/listen.js';
import { createLog } from '../platform/log.js';
import { Loop } from '../platform/loop.js';
import { serveMetrics, type Vitals } from '../platform/telemetry/metrics-server.js';
import { announceRole, metricsWith } from '../platform/telemetry/metrics.js';
import { startProgress } from '../platform/progress.js';
import type { Role } from '../platform/role.js';
import { connectTemporal, pingTemporal } from '../platform/temporal.js';
import { Tokens } from '../platform/tokens.js';
import { watchPool } from '../monitoring/pool-metrics.js';
import { connectRedis } from '../store/redis/redis.js';
import { Store } from '../store/store.js';
import { BoundedSocket, MAX_PAYLOAD } from './bounded-socket.js';
import { Connection } from './connection.js';
import { Feed } from '../application/integrations/event-feed.js';
import { Hub } from './hub.js';
import { MenuWatches } from './menu-watch.js';
import { openSockets, watchFeed } from './metrics.js';
import { translatorOf } from '../application/language.js';

const HEARTBEAT_MS = 5 * SECOND;
const COMPRESS_FROM_BYTES = 16 * 1024;
const GOING_AWAY = 1001;

/** Listens by itself, unless it is given the API's server to share. */
export async function startGateway(settings: Settings, shared?: Server): Promise<Role> {
  const log = createLog('gateway', settings);
  const [store, temporal] = await Promise.all([
    Store.open(settings, 'hotpass/gateway', startProgress(log)),
    connectTemporal(settings),
  ]);
  const hub = new Hub(store.orders);
  const menus = new MenuWatches({ store }, log);
  const deliver = (events: Envelope[]): Promise<void> => {
    for (const event of events) menus.hear(event);
    return hub.deliver(events);
  };
  const feed = new Feed(store.outbox, connectRedis(settings.REDIS_URL, log), deliver, log);
  const context = { store, temporal, hub, menus, tokens: new Tokens(settings.HOTPASS_SECRET) };

  // Count as up only if Temporal is too, since the kitchen needs both to answer an order.
  // Not translated: a name for the log.
  const uptime = new Loop({ name: 'Noting uptime', pauseMs: NOTE_UPTIME_EVERY, log }, async () => {
    await pingTemporal(temporal);
    await store.uptime.noteUp(Date.now());
  });

  announceRole('gateway');
  watchPool(store.db.client, 'gateway');
  watchFeed(feed);

  const server = shared ?? createProbeServer(feed);
  if (!shared) await listen(server, settings);
  // In the API's process, the API serves the metrics of both.
  const metrics = shared ? null : await serveMetrics(settings, vitalsOf(feed), log);
  const sockets = new WebSocketServer({
    server,
    path: '/v1/live',
    maxPayload: MAX_PAYLOAD,
    WebSocket: BoundedSocket,
    // Only large frames, such as snapshots. The threshold applies only without context takeover.
    perMessageDeflate: { threshold: COMPRESS_FROM_BYTES, serverNoContextTakeover: true },
  });
  sockets.on('connection', (socket, request) => {
    socket.t = translatorOf(request);
    const connection = new Connection(socket, context, log);
    const heart = setInterval(() => connection.beat(feed.isCurrent), HEARTBEAT_MS);
    openSockets.inc();
    socket.on('close', () => {
      clearInterval(heart);
      openSockets.dec();
    });
  });

  return {
    async stop() {
      metrics?.beginDrain();
      sockets.close();
      // Not translated: no screen shows a close frame's reason.
      for (const socket of sockets.clients) socket.close(GOING_AWAY, 'Hotpass is restarting');
      await Promise.all([feed.stop(), uptime.stop()]);
      for (const socket of sockets.clients) socket.terminate();
      if (!shared) await drain(server);
      metrics?.close();
      await Promise.all([temporal.connection.close(), store.db.close()]);
    },
  };
}

function vitalsOf(feed: Feed): Vitals {
  return {
    metrics: metricsWith,
    readiness: () => Promise.resolve({ isReady: feed.isCurrent, checks: { feed: feed.isCurrent } }),
  };
}

/** This port is public, so it has no metrics. */
function createProbeServer(feed: Feed): Server {
  return createServer(({ url }, response) => {
    const statuses: Record<string, number> = {
      '/healthz': 200,
      '/readyz': feed.isCurrent ? 200 : 503,
    };
    response.writeHead(statuses[url ?? ''] ?? 404).end();
  });
}
