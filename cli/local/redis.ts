import { Redis } from 'ioredis';
import type { LocalServer } from './local-server.js';
import { LOOPBACK } from './ports.js';

const TIMEOUT_MS = 5_000;

export const redis: LocalServer = {
  name: 'redis',
  program: 'redis',
  variable: 'REDIS_URL',

  async plan(folder, ports) {
    const port = await ports.choose('redis');
    const address = `redis://${LOOPBACK}:${port}`;
    return {
      address,
      args: [
        ...['--bind', LOOPBACK, '--port', `${port}`],
        ...['--dir', folder, '--appendonly', 'yes', '--save', ''],
      ],
      setUp: () => ping(address),
    };
  },
};

// While it reads its file back, Redis accepts connections and answers PING with an error.
async function ping(address: string): Promise<void> {
  const client = new Redis(address, {
    lazyConnect: true,
    enableReadyCheck: false,
    retryStrategy: null,
    connectTimeout: TIMEOUT_MS,
    commandTimeout: TIMEOUT_MS,
  });
  // The calls below reject as well; without a listener ioredis would also print each failure.
  client.on('error', () => undefined);
  try {
    await client.connect();
    await client.ping();
  } finally {
    client.disconnect();
  }
}
