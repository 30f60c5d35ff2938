import { randomUUID } from 'node:crypto';
import compression from 'compression';
import express, { type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import { withCorrelationId } from '../platform/correlation.js';
import { explained } from '../domain/refusal.js';
import type { Log } from '../platform/log.js';
import type { Vitals } from '../platform/telemetry/metrics-server.js';
import type { Tracing } from '../platform/telemetry/open-telemetry.js';
import { pingDatabase } from '../monitoring/readiness.js';
import { admitTemporalUi, CODEC_PATH } from './codec-session.js';
import type { Context } from '../application/context.js';
import { countRequest } from '../application/metrics.js';
import { phrase } from '../domain/language/phrase.js';
import { operationsRouter } from './operations.js';
import { pagesRouter } from './pages/router.js';
import { answerErrors, sendRefusal } from './problems.js';
import { sendReply } from './route.js';
import { ROUTES } from './routes/index.js';
import { Shedding } from './shedding.js';

export function createApp(context: Context, vitals: Vitals, tracing: Tracing | null): Express {
  const app = express();
  app.use(correlate);
  // TLS is the proxy's job, and a restaurant's own network often has none.
  app.use(helmet({ contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } }));
  app.use(compression());
  app.use(operationsRouter(context, vitals), pagesRouter(context));
  app.use([`${CODEC_PATH}/decode`, `${CODEC_PATH}/encode`], admitTemporalUi(context));

  const shedding = new Shedding({ ping: () => pingDatabase(context) });
  for (const route of ROUTES) {
    const { method, path, atOnce } = route.spec;
    const guard = shedding.guard(atOnce);
    app[method](
      path.replace(/\{(\w+)\}/g, ':$1'),
      observe(path, context.log, tracing),
      async (request, response) =>
        sendReply(response, await guard((slot) => route.answer(context, request, response, slot))),
    );
  }

  app.use((request, response) => {
    const why = phrase('There is no {method} at this path. The routes are listed at /reference.', {
      method: request.method,
    });
    sendRefusal(response, { code: 'not_found', ...explained(why) });
  });
  app.use(answerErrors(context.log));
  return app;
}

const correlate: RequestHandler = (request, response, next) => {
  const given = request.get('x-correlation-id') ?? '';
  const id = /^[\w.:-]{8,100}$/.test(given) ? given : randomUUID();
  response.set('X-Correlation-Id', id);
  withCorrelationId(id, next);
};

function observe(route: string, log: Log, tracing: Tracing | null): RequestHandler {
  return ({ method }, response, next) => {
    const began = performance.now();
    response.once('close', () => {
      const status = response.statusCode;
      const seconds = (performance.now() - began) / 1000;
      countRequest({ method, route, status }, seconds);
      const ms = Math.round(seconds * 1000);
      log.info(
        { method, route, status, ms, correlationId: response.get('X-Correlation-Id') },
        'Request answered',
      );
    });
    if (tracing) tracing.request(method, route, response, next);
    else next();
  };
}
