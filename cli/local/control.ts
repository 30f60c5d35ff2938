import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import path from 'node:path';
import { z } from 'zod';
import { UserError } from '../../platform/user-error.js';
import { keepTrying } from './deadline.js';
import { runFolder } from './folder-lock.js';
import { LOOPBACK } from './ports.js';
import { isSuspended, signalGroup } from './process-ref.js';
import { readJsonFile, writeJsonFile } from './state-file.js';
import type { Supervisor } from './supervisor.js';

const controlSchema = z.object({
  url: z.string(),
  token: z.string(),
  servers: z.object({
    TEMPORAL_ADDRESS: z.string(),
    MONGODB_URI: z.string(),
    REDIS_URL: z.string(),
  }),
});
/** How to reach a running instance's supervisor and servers. */
export type Control = z.infer<typeof controlSchema>;

export const MAX_PAUSE_SECONDS = 30;
/** MongoDB can be read as of one instant while it runs. These two can only be copied. */
export const PAUSED_SERVERS = ['temporal', 'redis'];

/**
 * Lets a backup pause the servers for as long as it keeps a request open. The supervisor does the
 * pausing, so they resume however the backup ends, and at the limit if it hangs.
 */
export async function serveControl(
  supervisor: Supervisor,
  servers: Control['servers'],
  maxPauseMs = MAX_PAUSE_SECONDS * 1000,
): Promise<void> {
  const token = randomBytes(24).toString('base64url');
  let isPaused = false;
  const server = createServer((request, response) => {
    if (request.headers.authorization !== token) response.writeHead(401).end();
    else if (isPaused) response.writeHead(409).end();
    else {
      isPaused = true;
      void pause(supervisor, request, response, maxPauseMs).finally(() => (isPaused = false));
    }
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  const file = controlFile(supervisor.dataDir);
  const close = (): void => {
    server.close().closeAllConnections();
  };
  if (supervisor.stopping.aborted) {
    close();
    return;
  }
  supervisor.stopping.addEventListener('abort', () => {
    close();
    rmSync(file, { force: true });
  });
  const { port } = z.object({ port: z.number() }).parse(server.address());
  writeJsonFile(file, { url: `http://${LOOPBACK}:${port}`, token, servers });
}

export function readControl(dataDir: string): Control {
  const control = readJsonFile(controlFile(dataDir), controlSchema);
  if (control) return control;
  throw new UserError(`The Hotpass in ${dataDir} is still starting, or is stopping.`);
}

/** The answer begins once the servers stand still, and ends cleanly only if they did so throughout. */
async function pause(
  supervisor: Supervisor,
  request: IncomingMessage,
  response: ServerResponse,
  maxPauseMs: number,
): Promise<void> {
  const currentPids = (): number[] =>
    PAUSED_SERVERS.flatMap((name) => supervisor.pidOf(name) ?? []);
  const pids = currentPids();
  if (pids.length < PAUSED_SERVERS.length) {
    response.writeHead(503).end();
    return;
  }
  const over = new AbortController();
  const { signal } = over;
  const timer = setTimeout(() => over.abort(), maxPauseMs);
  response.on('close', () => over.abort());
  try {
    for (const pid of pids) signalGroup(pid, 'SIGSTOP');
    await keepTrying(signal, async () => {
      const states = await Promise.all(pids.map(isSuspended));
      if (states.includes(false)) throw new Error('A server is still running.');
    });
    response.writeHead(200).flushHeaders();
    await once(request.resume(), 'end', { signal });
    if (currentPids().join() === pids.join()) response.end();
    else response.destroy();
  } catch {
    // The backup hears of it by losing the connection.
    response.destroy();
  } finally {
    clearTimeout(timer);
    for (const pid of pids) signalGroup(pid, 'SIGCONT');
  }
}

function controlFile(dataDir: string): string {
  return path.join(runFolder(dataDir), 'control.json');
}
