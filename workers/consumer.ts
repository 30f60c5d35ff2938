import { once } from 'node:events';
import type { Redis } from 'ioredis';
import type { Envelope, Stream } from '../domain/events.js';
import { MINUTE, SECOND } from '../domain/time.js';
import { withCorrelationId } from '../platform/correlation.js';
import type { Log } from '../platform/log.js';
import { Loop } from '../platform/loop.js';
import { GroupMember, type Entry } from '../store/consumer-group.js';
import { envelopeOf, ONLY_FOR, recordOf } from '../store/streams.js';

/** Work that is done once for each event, by whichever worker comes to it. */
export interface Consumer {
  group: string;
  stream: Stream;
  /** An event can come again, so what this writes is keyed by the event's id, or follows from the present state. */
  handle: (event: Envelope) => Promise<void>;
}

export interface ConsumerOptions {
  /** A connection for this consumer alone. */
  redis: Redis;
  log: Log;
  /** Throws while a server that all work needs is away, so that an outage uses up no entry's tries. */
  checkServers: () => Promise<void>;
  retryAfterMs?: number;
  handleWithinMs?: number;
}

const MAX_TRIES = 5;
const RETRY_AFTER_MS = 10 * SECOND;
const MAX_ERROR_CHARACTERS = 500;

/** An entry that fails stays pending and is tried again later, while those behind it go on. */
export function startConsumer({ group, stream, handle }: Consumer, options: ConsumerOptions): Loop {
  const {
    redis,
    log,
    checkServers,
    retryAfterMs = RETRY_AFTER_MS,
    handleWithinMs = MINUTE,
  } = options;
  const member = new GroupMember(redis, stream, group);
  let hasJoined = false;

  /** `counted` is 1 if this try is on the entry's record already, and else 0. */
  async function work({ id, fields }: Entry, counted: number): Promise<void> {
    try {
      if ((recordOf(fields)[ONLY_FOR] ?? group) === group) {
        const event = envelopeOf(fields);
        await within(
          handleWithinMs,
          withCorrelationId(event.correlation_id, () => handle(event)),
        );
      }
    } catch (error) {
      log.warn({ err: error, group, stream, entry: id }, 'An event could not be handled');
      await checkServers().catch(async (outage: unknown) => {
        await member.countTries(id, -counted);
        throw outage;
      });
      return member.countTries(id, 1 - counted, String(error).slice(0, MAX_ERROR_CHARACTERS));
    }
    await member.acknowledge(id);
  }

  // One at a time, and counted first, so that an entry which kills its consumer uses up its own
  // tries and no other's.
  async function retry(id: string): Promise<void> {
    await checkServers();
    const entry = await member.claim(id, retryAfterMs);
    if (!entry) return;
    if ((await member.tries(id)) >= MAX_TRIES) {
      log.error({ group, stream, entry: id }, 'An event became a dead letter');
      return member.bury(id);
    }
    await member.countTries(id, 1);
    await work(entry, 1);
  }

  return new Loop({ name: `The consumer ${group} of ${stream}`, pauseMs: 0, log }, async () => {
    if (redis.status !== 'ready')
      await once(redis, 'ready', { signal: AbortSignal.timeout(SECOND) });
    if (!hasJoined) await member.join();
    // If this round fails, Redis may have been emptied, and the group with it.
    hasJoined = false;
    const overdue = await member.overdue(retryAfterMs);
    for (const id of overdue) await retry(id);
    // More may be overdue, so this is no time to wait for new entries.
    const waitMs = overdue.length > 0 ? 1 : Math.min(SECOND, retryAfterMs);
    for (const entry of await member.next(waitMs)) await work(entry, 0);
    hasJoined = true;
  });
}

/** Work that never ends would stop its group for good. */
function within(ms: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`The work took more than ${ms} ms.`)), ms);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
