import type { Redis } from 'ioredis';
import type { Point } from '../../domain/locations/location.js';
import { MINUTE } from '../../domain/time.js';
import { RedisAway } from '../redis/redis.js';

export interface Position extends Point {
  at: number;
}

const KEPT_MS = 2 * MINUTE;

/** Only the latest is kept, and only briefly: nobody can look up where a courier has been. */
export async function savePosition(
  redis: Redis,
  orderId: string,
  position: Position,
): Promise<void> {
  await redis
    .set(`position:${orderId}`, JSON.stringify(position), 'PX', KEPT_MS)
    .catch(RedisAway.raise);
}

/** Also null while Redis is down, so that the guest can still get their delivery code. */
export async function positionOf(redis: Redis, orderId: string): Promise<Position | null> {
  const json =
    redis.status === 'ready' ? await redis.get(`position:${orderId}`).catch(RedisAway.raise) : null;
  return json === null ? null : (JSON.parse(json) as Position);
}
