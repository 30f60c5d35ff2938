import type { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';
import { refuse, type Refused } from '../domain/refusal.js';

export interface RateLimits {
  /** By address and account. */
  signIn: RateLimit;
  /** By address, with room for a cafeteria whose guests share one. */
  newCarts: RateLimit;
  /** By address. */
  pairing: RateLimit;
}

export function createRateLimits(redis: Redis): RateLimits {
  return {
    signIn: new RateLimit(redis, 'sign-in', { points: 10, duration: 15 * 60 }),
    pairing: new RateLimit(redis, 'pairing', { points: 20, duration: 10 * 60 }),
    newCarts: new RateLimit(redis, 'new-carts', { points: 600, duration: 60 }),
  };
}

/** Counted in Redis and, while that is away, in this process. */
export class RateLimit {
  private readonly limiter: RateLimiterRedis;

  constructor(redis: Redis, name: string, rate: { points: number; duration: number }) {
    const insuranceLimiter = new RateLimiterMemory(rate);
    this.limiter = new RateLimiterRedis({
      ...rate,
      storeClient: redis,
      keyPrefix: `rate:${name}`,
      insuranceLimiter,
    });
  }

  async take(key: string): Promise<Refused | null> {
    try {
      await this.limiter.consume(key);
      return null;
    } catch (outcome) {
      if (!(outcome instanceof RateLimiterRes)) throw outcome;
      return refuse(
        'rate_limited',
        `Too many tries. Wait ${Math.ceil(outcome.msBeforeNext / 1000)} seconds.`,
      );
    }
  }

  async forget(key: string): Promise<void> {
    await this.limiter.delete(key);
  }
}
