import { Redis } from 'ioredis';
import type { Log } from '../../platform/log.js';

/** Hotpass runs without Redis, so this neither waits for it nor queues commands while it is away. */
export function connectRedis(url: string, log: Log): Redis {
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    commandTimeout: 3_000,
    retryStrategy: (attempt) => Math.min(attempt * 100, 1_000),
  });
  let isAway = false;
  redis.on('ready', () => (isAway = false));
  redis.on('error', (error) => {
    if (!isAway) log.warn({ err: error }, 'Redis cannot be reached');
    isAway = true;
  });
  return redis;
}

/** Thrown when Redis is down and the data, such as a cart, is stored nowhere else. */
export class RedisAway extends Error {
  static readonly raise = (cause: unknown): never => {
    // Not translated: for the log.
    throw new RedisAway('Redis cannot be reached.', { cause });
  };
}
