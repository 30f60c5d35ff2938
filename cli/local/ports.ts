import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import path from 'node:path';
import { z } from 'zod';
import { UserError } from '../../platform/user-error.js';
import { readJsonFile, writeJsonFile } from './state-file.js';

export const LOOPBACK = '127.0.0.1';

// Below the range that systems lend to outgoing connections, one of which could otherwise take a
// port while its server restarts.
const FIRST_PORT = 12_000;
const LAST_PORT = 32_000;
const ATTEMPTS = 100;

const savedPortsSchema = z.record(z.string(), z.int().min(1).max(65_535));

/** Gives out one instance's ports, and the same ones at its next start where they are still free. */
export class Ports {
  private readonly file: string;
  private readonly saved: Record<string, number>;
  private readonly offered = new Set<number>();

  constructor(dataDir: string) {
    this.file = path.join(dataDir, 'ports.json');
    this.saved = readJsonFile(this.file, savedPortsSchema) ?? {};
  }

  /** A free port. Asking again under the same name gives a different one. */
  async choose(name: string, { host = LOOPBACK, usual = randomPort() } = {}): Promise<number> {
    const candidates = [this.saved[name] ?? usual, usual];
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const port = candidates[attempt] ?? randomPort();
      if (this.offered.has(port)) continue;
      this.offered.add(port);
      if (!(await isFree(host, port))) continue;
      this.saved[name] = port;
      writeJsonFile(this.file, this.saved);
      return port;
    }
    throw new UserError(`Found no free port on ${host} for ${name}.`);
  }

  /** The very port that the user asked for. */
  async insistOn(host: string, port: number, setting = '--port'): Promise<number> {
    const isTaken = this.offered.has(port);
    this.offered.add(port);
    if (!isTaken && (await isFree(host, port))) return port;
    throw new UserError(`Port ${port} is already in use; choose another with ${setting}.`);
  }
}

function randomPort(): number {
  return randomInt(FIRST_PORT, LAST_PORT);
}

async function isFree(host: string, port: number): Promise<boolean> {
  const server = createServer((socket) => socket.destroy());
  try {
    await once(server.listen({ host, port }), 'listening');
    await once(server.close(), 'close');
    return true;
  } catch (cause) {
    const { code } = z.object({ code: z.string() }).parse(cause);
    if (code === 'EADDRINUSE') return false;
    const advice =
      code === 'EACCES' || code === 'ERR_SOCKET_BAD_PORT'
        ? 'choose a port from 1024 to 65535 with --port'
        : "give one of this machine's addresses with --host";
    throw new UserError(`Cannot listen on ${host}, port ${port}; ${advice}.`, { cause });
  }
}
