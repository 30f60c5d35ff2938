import { Router, type Request } from 'express';
import { isRefused } from '../domain/refusal.js';
import type { Vitals } from '../platform/telemetry/metrics-server.js';
import { metricsWith, registry } from '../platform/telemetry/metrics.js';
import { Probes } from '../platform/telemetry/probes.js';
import { readTaskQueues } from '../platform/telemetry/temporal-probes.js';
import { readinessOf } from '../monitoring/readiness.js';
import { TASK_QUEUES } from '../workflows/version-contract.js';
import type { Context } from '../application/context.js';
import { sendRefusal } from './problems.js';
import { watchForNewerWorker } from './rolling-upgrade.js';
import { authenticate } from './route.js';

const LOOPBACK = /^(::1$|(::ffff:)?127\.)/;
const LOOPBACK_NAME = /^(localhost|\[::1\]|127(\.\d+){3})(:\d+)?$/;
const PROXY_HEADER = /^(forwarded|via|x-forwarded-.*|x-real-ip|cf-connecting-ip)$/;

export function operationsRouter(context: Context, vitals: Vitals): Router {
  const router = Router();

  router.get('/healthz', (_request, response) => {
    response.json({ status: 'ok' });
  });

  router.get('/readyz', async (_request, response) => {
    const { isReady, checks } = await vitals.readiness();
    response.status(isReady ? 200 : 503).json(checks);
  });

  router.get('/metrics', async (request, response) => {
    if (cannotBeProxied(request) || (await isAdmin(context, request))) {
      response.type(registry.contentType).send(await vitals.metrics());
    } else {
      sendRefusal(response, {
        code: 'forbidden',
        detail: "From another machine or behind a proxy, metrics need an admin's token.",
      });
    }
  });

  return router;
}

export function apiVitals(context: Context): Vitals {
  const { temporal, log } = context;
  // The API reports task queue waits too, so that the metric survives when every worker is down.
  const probes = new Probes(
    {
      task_queue: async () =>
        (await readTaskQueues(temporal, TASK_QUEUES)).filter(
          ({ gauge }) => gauge === 'hotpass_task_queue_wait_seconds',
        ),
    },
    log,
  );
  const awaitsNewerWorker = watchForNewerWorker(temporal);
  return {
    metrics: () => metricsWith(probes.scrape()),
    async readiness() {
      const [servers, isWaiting] = await Promise.all([readinessOf(context), awaitsNewerWorker()]);
      return isWaiting ? { isReady: false, checks: { ...servers.checks, worker: false } } : servers;
    },
  };
}

/** False for a request with proxy headers: a local proxy makes every request look local. */
export function isFromThisMachine(request: Request): boolean {
  return (
    LOOPBACK.test(request.socket.remoteAddress ?? '') &&
    !Object.keys(request.headers).some((name) => PROXY_HEADER.test(name))
  );
}

/** A proxy may add no header, so also require a loopback Host and rule out nginx's HTTP/1.0. */
function cannotBeProxied(request: Request): boolean {
  // Not translated: a setting of Express.
  return (
    !request.app.get('trust proxy') &&
    isFromThisMachine(request) &&
    LOOPBACK_NAME.test(request.get('host') ?? '') &&
    request.httpVersion !== '1.0'
  );
}

async function isAdmin(context: Context, request: Request): Promise<boolean> {
  const principal = await authenticate(context, request);
  return !isRefused(principal) && principal?.role === 'admin';
}
