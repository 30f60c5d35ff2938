import { Router, type Request } from 'express';
import { isRefused } from '../domain/refusal.js';
import { registry } from '../platform/metrics.js';
import { pingTemporal } from '../platform/temporal.js';
import type { Context } from './context.js';
import { sendRefusal } from './problems.js';
import { authenticate } from './route.js';

const LOOPBACK = /^(::1$|(::ffff:)?127\.)/;

export function operationsRouter(context: Context): Router {
  const router = Router();

  router.get('/healthz', (_request, response) => {
    response.json({ status: 'ok' });
  });

  // Orders go on without Redis, so it is reported and does not count.
  router.get('/readyz', async (_request, response) => {
    const checks = await Promise.allSettled([
      context.store.db.ping(),
      pingTemporal(context.temporal),
    ]);
    const [mongo, temporal] = checks.map((check) => check.status === 'fulfilled');
    response
      .status(mongo && temporal ? 200 : 503)
      .json({ mongo, temporal, redis: context.redis.status === 'ready' });
  });

  router.get('/metrics', async (request, response) => {
    const principal = await authenticate(context, request);
    if (isFromThisMachine(request) || (!isRefused(principal) && principal?.role === 'admin')) {
      response.type(registry.contentType).send(await registry.metrics());
    } else {
      sendRefusal(response, {
        code: 'forbidden',
        detail: "From another machine, metrics need an admin's token.",
      });
    }
  });

  return router;
}

/** Not through a proxy, which would make every request look local. */
export function isFromThisMachine(request: Request): boolean {
  return (
    LOOPBACK.test(request.socket.remoteAddress ?? '') &&
    !request.get('x-forwarded-for') &&
    !request.get('forwarded')
  );
}
