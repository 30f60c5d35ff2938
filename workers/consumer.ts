import { once } from 'node:events';
import type { Redis } from 'ioredis';
import type { Envelope, Stream } from '../domain/events.js';
import { SECOND } from '../domain/time.js';
import { withCorrelationId } from '../platform/correlation.js';
import type { Log } from '../platform/log.js';
import { Loop } from '../platform/loop.js';
import { GroupMember, type Entry } from '../store/consumer-group.js';
import { ONLY_FOR } from '../store/dead-letters.js';
import { envelopeOf, recordOf } from '../store/streams.js';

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
}

const MAX_TRIES = 5;
const RETRY_AFTER_MS = 10 * SECOND;
const MAX_ERROR_CHARACTERS = 500;

/** An entry that fails stays pending and is tried again later, while those behind it go on. */
export function startConsumer({ group, stream, handle }: Consumer, options: ConsumerOptions): Loop {
  const { redis, log, checkServers, retryAfterMs = RETRY_AFTER_MS } = options;
  const member = new GroupMember(redis, stream, group);
  let hasJoined = false;

  async function work({ id, fields }: Entry): Promise<void> {
    try {
      if ((recordOf(fields)[ONLY_FOR] ?? group) === group) {
        const event = envelopeOf(fields);
        await withCorrelationId(event.correlation_id, () => handle(event));
      }
    } catch (error) {
      log.warn({ err: error, group, stream, entry: id }, 'An event could not be handled');
      return member.noteFailure(id, String(error).slice(0, MAX_ERROR_CHARACTERS));
    }
    await member.acknowledge(id);
  }

  // One at a time, so that an entry which kills its consumer costs no other entry its tries.
  async function retryOverdue(): Promise<void> {
    for (const { id, tries } of await member.overdue(retryAfterMs)) {
      await checkServers();
      if (tries >= MAX_TRIES) await member.bury(id);
      const entry = tries < MAX_TRIES && (await member.claim(id, retryAfterMs));
      if (entry) await work(entry);
    }
  }

  return new Loop({ name: `The consumer ${group} of ${stream}`, pauseMs: 0, log }, async () => {
    if (redis.status !== 'ready')
      await once(redis, 'ready', { signal: AbortSignal.timeout(SECOND) });
    if (!hasJoined) await member.join();
    // If this round fails, Redis may have been emptied, and the group with it.
    hasJoined = false;
    await retryOverdue();
    for (const entry of await member.next(Math.min(SECOND, retryAfterMs))) await work(entry);
    hasJoined = true;
  });
}
