import { createServer, type ServerResponse } from 'node:http';
import type { Settings } from '../config.js';
import { listen } from '../listen.js';
import type { Log } from '../log.js';
import { registry } from './metrics.js';

export interface Readiness {
  isReady: boolean;
  /** Whether each thing that the role uses answers. */
  checks: Record<string, boolean>;
}

/** A role's metrics and readiness. */
export interface Vitals {
  metrics: () => Promise<string>;
  readiness: () => Promise<Readiness>;
}

export interface MetricsServer {
  /** Makes `/readyz` answer 503. `/healthz` stays 200, so a drain is not mistaken for a crash. */
  beginDrain(): void;
  close(): void;
}

/** Serves a role's vitals without a token, on a port that is not published. Null if none is set. */
export async function serveMetrics(
  settings: Settings,
  vitals: Vitals,
  log: Log,
): Promise<MetricsServer | null> {
  if (settings.HOTPASS_METRICS_PORT === undefined) return null;
  let isDraining = false;

  async function answer(path: string | undefined, response: ServerResponse): Promise<void> {
    const json = (status: number, body: object): void =>
      void response
        .writeHead(status, { 'content-type': 'application/json' })
        .end(JSON.stringify(body));

    if (path === '/metrics') {
      const text = await vitals.metrics();
      response.writeHead(200, { 'content-type': registry.contentType }).end(text);
    } else if (path === '/healthz') json(200, { status: 'ok' });
    else if (path !== '/readyz')
      json(404, { detail: 'This port serves /metrics, /healthz and /readyz.' });
    else if (isDraining) json(503, { draining: true });
    else {
      const { isReady, checks } = await vitals.readiness();
      json(isReady ? 200 : 503, checks);
    }
  }

  const server = createServer(({ url }, response) => {
    answer(url?.split('?')[0], response).catch((error: unknown) => {
      log.error({ err: error }, 'A request to the metrics port failed');
      response.writeHead(500).end();
    });
  });
  await listen(server, settings, 'HOTPASS_METRICS_PORT');
  log.info({ address: server.address() }, 'Metrics are served');
  return {
    beginDrain() {
      isDraining = true;
    },
    close() {
      server.close().closeAllConnections();
    },
  };
}
