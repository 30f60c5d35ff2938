import type { Redis } from 'ioredis';
import { STREAMS, streamOf, type Envelope } from '../../domain/integrations/events.js';
import { DAY, HOUR } from '../../domain/time.js';
import { EVENTS_KEPT_MS } from '../outbox.js';

/** Marks a replayed entry, which is for the one group that failed on it. */
export const ONLY_FOR = 'only_for_group';

const FILLED_BY = 'outbox:filled';
const STREAM_KEPT_MS = 2 * DAY;

// Deduplicates: two relays, or one that died before `markSent`, can add the same event twice.
// Not translated: Lua.
const ADD_ONCE = `
  if redis.call('SET', KEYS[2], '1', 'NX', 'PX', ARGV[1]) then
    redis.call('XADD', KEYS[1], '*', unpack(ARGV, 2))
  end`;

// One atomic script, so that no group advances between reading its position and trimming.
// Not translated: Lua.
const TRIM = `
  if redis.call('EXISTS', KEYS[1]) == 0 then return end
  local keep = tonumber(ARGV[1])
  local function spare(id) keep = math.min(keep, tonumber(string.match(id, '^%d+'))) end
  for _, fields in ipairs(redis.call('XINFO', 'GROUPS', KEYS[1])) do
    local group = {}
    for index = 1, #fields, 2 do group[fields[index]] = fields[index + 1] end
    spare(group['last-delivered-id'])
    if group['pending'] > 0 then spare(redis.call('XPENDING', KEYS[1], group['name'])[2]) end
  end
  redis.call('XTRIM', KEYS[1], 'MINID', string.format('%d', keep))`;

/** An entry's fields are the envelope's, with the payload as JSON. */
export class StreamWriter {
  private runId: string | undefined;

  constructor(private readonly redis: Redis) {
    redis.on('ready', () => (this.runId = undefined));
  }

  async add(envelopes: Envelope[]): Promise<void> {
    await Promise.all(
      envelopes.map((envelope) => {
        const keys = [streamOf(envelope.event_type), sentKey(envelope)];
        return this.redis.eval(ADD_ONCE, 2, ...keys, EVENTS_KEPT_MS + HOUR, ...fieldsOf(envelope));
      }),
    );
  }

  /** False if Redis has been emptied since any of these was added. */
  async has(envelopes: Envelope[]): Promise<boolean> {
    return (await this.redis.exists(envelopes.map(sentKey))) === envelopes.length;
  }

  /** Drops what is older than `before`, but nothing that any group has yet to read or acknowledge. */
  async trim(before = Date.now() - STREAM_KEPT_MS): Promise<void> {
    for (const stream of STREAMS) await this.redis.eval(TRIM, 1, stream, before);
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
      entries.flatMap(([id, fields]) => {
        this.positions.set(stream, id);
        return ONLY_FOR in recordOf(fields) ? [] : [envelopeOf(fields)];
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

function sentKey({ event_id }: Envelope): string {
  return `outbox:sent:${event_id}`;
}

export function fieldsOf(envelope: Envelope): string[] {
  return Object.entries({ ...envelope, payload: JSON.stringify(envelope.payload) }).flat();
}

export function envelopeOf(fields: string[]): Envelope {
  const { event_id, event_type, correlation_id, source, timestamp, payload } = recordOf(fields);
  const parsed: unknown = JSON.parse(payload ?? '');
  return { event_id, event_type, correlation_id, source, timestamp, payload: parsed } as Envelope;
}

export function recordOf(fields: string[]): Record<string, string> {
  return Object.fromEntries(
    fields.flatMap((name, index) => (index % 2 === 0 ? [[name, fields[index + 1] ?? '']] : [])),
  );
}
