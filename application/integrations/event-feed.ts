import { once } from 'node:events';
import type { Redis } from 'ioredis';
import type { Envelope } from '../../domain/integrations/events.js';
import { SECOND } from '../../domain/time.js';
import type { Log } from '../../platform/log.js';
import { Loop } from '../../platform/loop.js';
import { DATABASE_TIMEOUT_MS } from '../../store/mongo/database.js';
import type { Outbox } from '../../store/outbox.js';
import { StreamReader } from '../../store/redis/streams.js';

const POLL_MS = SECOND;
/** An event is stamped before its transaction commits, and by another machine's clock. */
const LOOK_BACK_MS = DATABASE_TIMEOUT_MS + 4 * SECOND;
const CURRENT_FOR_MS = 4 * SECOND;

/**
 * Delivers every event. Redis streams bring each at once, and the outbox is always polled as well.
 * So when Redis or the relay is down there is no failover: events just arrive a second late.
 */
export class Feed {
  private readonly loops: Loop[];
  /** The time of each recent event that was delivered, by its id. */
  private readonly delivered = new Map<string, number>();
  private completeUpTo = Date.now();

  constructor(
    private readonly outbox: Outbox,
    private readonly redis: Redis,
    private readonly deliver: (envelopes: Envelope[]) => Promise<void>,
    log: Log,
  ) {
    const streams = new StreamReader(redis);
    // Not translated: names for the log.
    this.loops = [
      new Loop({ name: 'Reading the streams', pauseMs: 0, log }, async () => {
        if (redis.status !== 'ready')
          await once(redis, 'ready', { signal: AbortSignal.timeout(POLL_MS) });
        await this.take(await streams.next(POLL_MS));
      }),
      new Loop({ name: 'Polling the outbox', pauseMs: POLL_MS, log }, () => this.poll()),
    ];
  }

  /** Whether readers have everything but the last few seconds. */
  get isCurrent(): boolean {
    return this.lagMs < CURRENT_FOR_MS;
  }

  get lagMs(): number {
    return Date.now() - this.completeUpTo;
  }

  async stop(): Promise<void> {
    const stopped = this.loops.map((loop) => loop.stop());
    this.redis.disconnect();
    await Promise.all(stopped);
  }

  private async poll(): Promise<void> {
    const began = Date.now();
    const missed = this.outbox.since(this.horizon, (id) => this.delivered.has(id));
    for await (const envelopes of missed) await this.take(envelopes);
    this.completeUpTo = began;
    for (const [id, at] of this.delivered) if (at < this.horizon) this.delivered.delete(id);
  }

  private async take(envelopes: Envelope[]): Promise<void> {
    // Old events come again when an emptied Redis is refilled.
    const news = envelopes.filter(
      ({ event_id, timestamp }) =>
        !this.delivered.has(event_id) && Date.parse(timestamp) >= this.horizon,
    );
    if (news.length === 0) return;
    await this.deliver(news);
    for (const { event_id, timestamp } of news) this.delivered.set(event_id, Date.parse(timestamp));
  }

  private get horizon(): number {
    return this.completeUpTo - LOOK_BACK_MS;
  }
}
