import type { Refusal } from '../domain/refusal.js';
import { isUnanswered } from '../platform/temporal.js';
import { isDatabaseOutage, isTooLargeToCommit } from '../store/mongo/database.js';
import { RedisAway } from '../store/redis/redis.js';

/** Maps an expected fault to a refusal: a change that is too large, or an unreachable server. */
export function refusalForFault(error: unknown): Refusal | null {
  if (isTooLargeToCommit(error))
    return {
      code: 'too_large',
      detail: 'MongoDB cannot take so many changes at once. Send them in parts.',
    };
  if (isDatabaseOutage(error) || isUnanswered(error) || error instanceof RedisAway)
    return {
      code: 'unavailable',
      detail: 'Hotpass cannot reach one of its servers. Try again shortly.',
    };
  return null;
}
