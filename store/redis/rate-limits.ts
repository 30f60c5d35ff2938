import { createHash } from 'node:crypto';
import type { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from 'rate-limiter-flexible';
import { explained, type Refused } from '../../domain/refusal.js';
import { HOUR, MINUTE, SECOND } from '../../domain/time.js';
import { phrase } from '../../domain/language/phrase.js';

/** Limits by IP address alone are high enough for a cafeteria whose guests all share one. */
export interface RateLimits {
  /** By address and account. */
  signIn: RateLimit;
  /** By address: guests' sign-ups, sign-ins and resets together. */
  accounts: RateLimit;
  /** By mailbox, whoever asks. */
  resetMails: RateLimit;
  /** By address. */
  pairing: RateLimit;
  /** By location and address: codes of checks that were wrong. */
  checkCodes: RateLimit;
  /** By check: what its guests ask of it. */
  checkGuests: RateLimit;
  /** By kiosk: badges that were unknown. */
  badgeGuesses: RateLimit;
  /** By organisation and address. */
  newGiftCards: RateLimit;
  /** By screen or caller: PINs that were wrong. */
  pins: RateLimit;
  /** By organisation and address. */
  newCarts: RateLimit;
  /** By organisation and address. */
  checkouts: RateLimit;
  /** By location and address: declined cards, less accepted ones. */
  declines: RateLimit;
  /** By location and address, once it is past `declines`. */
  slowedCards: RateLimit;
  /** By organisation and address. */
  promoGuesses: RateLimit;
  /** By address and code, so that a typing mistake counts once however often it is priced. */
  sameGuess: RateLimit;
  /** By order. */
  pdfs: RateLimit;
  /** By order. */
  doorCodes: RateLimit;
  /** By order: anyone can send a courier service's webhook, and each grows a workflow's history. */
  courierNews: RateLimit;
  /** By organisation and address. */
  addressSearches: RateLimit;
  /** By organisation, each with an allowance of its own. */
  requests: RateLimit;
}

export function createRateLimits(redis: Redis): RateLimits {
  return {
    signIn: new RateLimit(redis, 'sign-in', 10, 15 * MINUTE),
    accounts: new RateLimit(redis, 'accounts', 300, 10 * MINUTE),
    resetMails: new RateLimit(redis, 'reset-mails', 3, 6 * HOUR),
    pairing: new RateLimit(redis, 'pairing', 20, 10 * MINUTE),
    checkCodes: new RateLimit(redis, 'check-codes', 30, 10 * MINUTE),
    checkGuests: new RateLimit(redis, 'check-guests', 40, 10 * MINUTE),
    badgeGuesses: new RateLimit(redis, 'badge-guesses', 30, 5 * MINUTE),
    newGiftCards: new RateLimit(redis, 'new-gift-cards', 30, 10 * MINUTE),
    pins: new RateLimit(redis, 'pins', 10, 5 * MINUTE),
    newCarts: new RateLimit(redis, 'new-carts', 600, MINUTE),
    checkouts: new RateLimit(redis, 'checkouts', 1200, MINUTE),
    declines: new RateLimit(redis, 'declines', 10, HOUR),
    slowedCards: new RateLimit(redis, 'slowed-cards', 1, 30 * SECOND),
    promoGuesses: new RateLimit(redis, 'promo-guesses', 50, 10 * MINUTE),
    sameGuess: new RateLimit(redis, 'same-guess', 1, 10 * MINUTE),
    doorCodes: new RateLimit(redis, 'door-codes', 5, 10 * MINUTE),
    courierNews: new RateLimit(redis, 'courier-news', 30, 10 * MINUTE),
    addressSearches: new RateLimit(redis, 'address-searches', 30, 10 * MINUTE),
    requests: new RateLimit(redis, 'requests', Number.MAX_SAFE_INTEGER, MINUTE),
    pdfs: new RateLimit(redis, 'pdfs', 10, 10 * MINUTE),
  };
}

/** Counted in Redis and, while that is away, in this process. */
export class RateLimit {
  private readonly limiter: RateLimiterRedis;

  constructor(
    redis: Redis,
    name: string,
    readonly tries: number,
    withinMs: number,
  ) {
    const rate = { points: tries, duration: withinMs / SECOND };
    this.limiter = new RateLimiterRedis({
      ...rate,
      storeClient: redis,
      keyPrefix: `rate:${name}`,
      insuranceLimiter: new RateLimiterMemory(rate),
    });
  }

  /** `allowance` is for a key that has fewer tries than the others. */
  async take(key: string, allowance = this.tries): Promise<Refused | null> {
    try {
      const count = await this.limiter.consume(hashOf(key));
      return count.consumedPoints > allowance ? tooMany(count) : null;
    } catch (outcome) {
      if (!(outcome instanceof RateLimiterRes)) throw outcome;
      return tooMany(outcome);
    }
  }

  /** Refuses a key that has gone past the limit, and counts nothing. */
  async check(key: string): Promise<Refused | null> {
    const count = await this.limiter.get(hashOf(key));
    return count && count.consumedPoints > this.tries ? tooMany(count) : null;
  }

  async count(key: string): Promise<number> {
    return (await this.limiter.get(hashOf(key)))?.consumedPoints ?? 0;
  }

  async giveBack(key: string): Promise<void> {
    await this.limiter.reward(hashOf(key));
  }

  async forget(key: string): Promise<void> {
    await this.limiter.delete(hashOf(key));
  }
}

/** Keeps e-mail addresses out of Redis. */
function hashOf(key: string): string {
  return createHash('sha256').update(key).digest('base64url');
}

function tooMany({ msBeforeNext }: RateLimiterRes): Refused {
  const seconds = Math.max(1, Math.ceil(msBeforeNext / SECOND));
  const why =
    seconds > 120
      ? phrase('Too many tries. Wait {minutes} minutes.', { minutes: Math.ceil(seconds / 60) })
      : phrase('Too many tries. Wait {seconds} seconds.', { seconds });
  return { refusal: { code: 'rate_limited', ...explained(why), retryAfterSeconds: seconds } };
}
