import { once } from 'node:events';
import type { Redis } from 'ioredis';
import type { Envelope, Stream } from '../domain/integrations/events.js';
import { MINUTE, SECOND } from '../domain/time.js';
import { withCorrelationId } from '../platform/correlation.js';
import { within } from '../platform/deadline.js';
import type { Log } from '../platform/log.js';
import { Loop } from '../platform/loop.js';
import { BATCH, GroupMember, type Entry } from '../store/redis/consumer-group.js';
import { envelopeOf, ONLY_FOR, recordOf } from '../store/redis/streams.js';

/** Work that is done once for each event, by whichever worker comes to it. */
export interface Consumer {
  group: string;
  stream: Stream;
  /** Must be idempotent: key writes by the event's id, or derive them from the current state. */
  handle: (event: Envelope) => Promise<void>;
  /** Picks those of a batch that need any work. The others are acknowledged together. */
  sift?: (events: Envelope[]) => Envelope[] | Promise<Envelope[]>;
  /** How long events may pile up between two batches. The longer, the less each one costs. */
  gatherMs?: number;
}

export interface ConsumerOptions {
  /** A connection for this consumer alone. */
  redis: Redis;
  log: Log;
  /** Throws while MongoDB or Temporal is down, so an outage does not use up an entry's tries. */
  checkServers: () => Promise<void>;
  retryAfterMs?: number;
  handleWithinMs?: number;
}

/** For a consumer that ignores most events, and whose work can wait for a batch to gather. */
export function onlyWhen(
  isWanted: (event: Envelope) => boolean,
  handle: Consumer['handle'],
): Omit<Consumer, 'group' | 'stream'> {
  return {
    handle: (event) => (isWanted(event) ? handle(event) : Promise.resolve()),
    sift: (events) => events.filter(isWanted),
    gatherMs: SECOND / 2,
  };
}

const MAX_TRIES = 5;
const RETRY_AFTER_MS = 10 * SECOND;
const MAX_ERROR_CHARACTERS = 500;

/** An entry that fails stays pending and is tried again later, while those behind it go on. */
export function startConsumer(consumer: Consumer, options: ConsumerOptions): Loop {
  const { group, stream, handle, sift, gatherMs = 0 } = consumer;
  const {
    redis,
    log,
    checkServers,
    retryAfterMs = RETRY_AFTER_MS,
    handleWithinMs = MINUTE,
  } = options;
  const member = new GroupMember(redis, stream, group);
  const idleMs = Math.min(SECOND, retryAfterMs);
  let hasJoined = false;
  let nothingOverdueUntil = 0;

  /** `counted` is 1 if this try has already been added to the entry's count, and otherwise 0. */
  async function work({ id, fields }: Entry, counted: number): Promise<void> {
    try {
      if ((recordOf(fields)[ONLY_FOR] ?? group) === group) {
        const event = envelopeOf(fields);
        // Work that never ends would stop its group for good.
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
    await member.acknowledge([id]);
  }

  // Retries one entry at a time and counts the try first, so that an entry that crashes the process
  // uses up only its own tries.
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

  async function withWork(entries: Entry[]): Promise<Entry[]> {
    if (!sift || entries.length === 0) return entries;
    let wanted: Set<string | undefined>;
    try {
      const events = await sift(entries.map(({ fields }) => envelopeOf(fields)));
      wanted = new Set(events.map(({ event_id }) => event_id));
    } catch (error) {
      log.warn({ err: error, group, stream }, 'A batch could not be sifted, so all is handled');
      return entries;
    }
    const isWanted = ({ fields }: Entry): boolean => wanted.has(recordOf(fields).event_id);
    await member.acknowledge(entries.filter((entry) => !isWanted(entry)).map(({ id }) => id));
    return entries.filter(isWanted);
  }

  const name = `The consumer ${group} of ${stream}`;
  const loop: Loop = new Loop({ name, pauseMs: gatherMs, log }, async () => {
    if (redis.status !== 'ready')
      await once(redis, 'ready', { signal: AbortSignal.timeout(SECOND) });
    if (!hasJoined) await member.join();
    // If this round fails, Redis may have been emptied, and the group with it.
    hasJoined = false;
    const overdue = Date.now() < nothingOverdueUntil ? null : await member.overdue(retryAfterMs);
    if (overdue?.length === 0) nothingOverdueUntil = Date.now() + idleMs;
    for (const id of overdue ?? []) await retry(id);
    // More may be overdue, so this is no time to wait for new entries.
    const entries = await member.next(overdue?.length ? 1 : idleMs);
    for (const entry of await withWork(entries)) await work(entry, 0);
    hasJoined = true;
    if (entries.length === 0 || entries.length === BATCH) loop.wake();
  });
  return loop;
}
