import type { Redis } from 'ioredis';
import { STREAMS, streamOf, type Envelope } from '../domain/events.js';
import { DAY, HOUR } from '../domain/time.js';
import { EVENTS_KEPT_MS } from './outbox.js';

const FILLED_BY = 'outbox:filled';
const STREAM_KEPT_MS = 2 * DAY;

// Two relays, or one that died before it marked its batch, offer the same event twice.
const ADD_ONCE = `
  if redis.call('SET', KEYS[2], '1', 'NX', 'PX', ARGV[1]) then
    redis.call('XADD', KEYS[1], 'MINID', '~', ARGV[2], '*', unpack(ARGV, 3))
  end`;

/** An entry's fields are the envelope's, with the payload as JSON. */
export class StreamWriter {
  private runId: string | undefined;

  constructor(private readonly redis: Redis) {
    redis.on('ready', () => (this.runId = undefined));
  }

  async add(envelopes: Envelope[]): Promise<void> {
    const oldest = Date.now() - STREAM_KEPT_MS;
    await Promise.all(
      envelopes.map((envelope) => {
        const keys = [streamOf(envelope.event_type), `outbox:sent:${envelope.event_id}`];
        const fields = Object.entries({ ...envelope, payload: JSON.stringify(envelope.payload) });
        return this.redis.eval(
          ADD_ONCE,
          2,
          ...keys,
          EVENTS_KEPT_MS + HOUR,
          oldest,
          ...fields.flat(),
        );
      }),
    );
  }

  /** Runs `refill` if Redis was emptied, or restarted and so may have lost its last second. */
  async refillIfNeeded(refill: () => Promise<void>): Promise<void> {
    this.runId ??= /run_id:(\w+)/.exec(await this.redis.info('server'))?.[1] ?? 'unknown';
    const { runId } = this;
    if ((await this.redis.get(FILLED_BY)) === runId) return;
    await refill();
    await this.redis.set(FILLED_BY, runId);
  }
}

/** Reads what is added to any stream from now on. It blocks, so it needs a connection of its own. */
export class StreamReader {
  private readonly positions = new Map<string, string>();

  constructor(private readonly redis: Redis) {}

  async next(waitMs: number): Promise<Envelope[]> {
    if (this.positions.size < STREAMS.length) await this.findEnds();
    const positions = [...this.positions.keys(), ...this.positions.values()];
    const replies = await this.redis.xread('COUNT', 500, 'BLOCK', waitMs, 'STREAMS', ...positions);
    return (replies ?? []).flatMap(([stream, entries]) =>
      entries.map(([id, fields]) => {
        this.positions.set(stream, id);
        return envelopeOf(fields);
      }),
    );
  }

  private async findEnds(): Promise<void> {
    for (const stream of STREAMS) {
      const [last] = await this.redis.xrevrange(stream, '+', '-', 'COUNT', 1);
      this.positions.set(stream, last?.[0] ?? '0');
    }
  }
}

export function envelopeOf(fields: string[]): Envelope {
  const entry: Record<string, unknown> = {};
  for (let index = 0; index < fields.length; index += 2)
    entry[String(fields[index])] = fields[index + 1];
  return { ...entry, payload: JSON.parse(String(entry.payload)) as unknown } as Envelope;
}
