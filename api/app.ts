import { randomUUID } from 'node:crypto';
import compression from 'compression';
import express, { type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import { withCorrelationId } from '../platform/correlation.js';
import type { Log } from '../platform/log.js';
import { requestSeconds } from '../platform/metrics.js';
import { admitTemporalUi, CODEC_PATH } from './codec-session.js';
import type { Context } from './context.js';
import { operationsRouter } from './operations.js';
import { pagesRouter } from './pages/router.js';
import { answerErrors, sendRefusal } from './problems.js';
import { sendReply } from './route.js';
import { ROUTES } from './routes/index.js';

export function createApp(context: Context): Express {
  const app = express();
  app.use(correlate);
  // TLS is the proxy's job, and a restaurant's own network often has none.
  app.use(helmet({ contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } } }));
  app.use(compression());
  app.use(operationsRouter(context), pagesRouter(context));
  app.use([`${CODEC_PATH}/decode`, `${CODEC_PATH}/encode`], admitTemporalUi(context));

  for (const route of ROUTES) {
    const { method, path } = route.spec;
    app[method](
      path.replace(/\{(\w+)\}/g, ':$1'),
      observe(path, context.log),
      async (request, response) =>
        sendReply(response, await route.answer(context, request, response)),
    );
  }

  app.use((request, response) => {
    const detail = `There is no ${request.method} at this path. GET /v1/openapi.json lists the routes.`;
    sendRefusal(response, { code: 'not_found', detail });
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

function observe(route: string, log: Log): RequestHandler {
  return ({ method }, response, next) => {
    const stopTimer = requestSeconds.startTimer({ method, route });
    response.once('close', () => {
      const status = response.statusCode;
      const ms = Math.round(stopTimer({ status }) * 1000);
      log.info(
        { method, route, status, ms, correlationId: response.get('X-Correlation-Id') },
        'Request answered',
      );
    });
    next();
  };
}
