import { once } from 'node:events';
import type { Server } from 'node:http';
import { isIPv6 } from 'node:net';
import type { Settings } from './config.js';
import { UserError } from './user-error.js';

/** Longer than the ten seconds that a checkout may wait for its answer. */
const DRAIN_MS = 20_000;

export async function listen(
  server: Server,
  settings: Settings,
  setting: 'HOTPASS_PORT' | 'HOTPASS_METRICS_PORT' = 'HOTPASS_PORT',
): Promise<void> {
  const { HOTPASS_HOST: host, [setting]: port } = settings;
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : 'unknown';
    const why = code === 'EADDRINUSE' ? 'it is already in use' : code;
    throw new UserError(
      `Cannot listen on port ${port} of ${host} (${why}); check ${setting} and HOTPASS_HOST.`,
      { cause: error },
    );
  }
}

/** The URL at which this machine can reach a server listening on `host` and `port`. */
export function urlOf(host: string, port: number): string {
  if (host === '0.0.0.0' || host === '::') return `http://127.0.0.1:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** Takes no new connection, and gives the requests under way some time to finish. */
export async function drain(server: Server): Promise<void> {
  // A proxy's connection that is never idle would otherwise bring requests until it is cut off.
  server.prependListener('request', (_request, response) => {
    response.setHeader('Connection', 'close');
  });
  const idle = setInterval(() => server.closeIdleConnections(), 100);
  const cutOff = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
  await once(server.close(), 'close');
  clearInterval(idle);
  clearTimeout(cutOff);
}
