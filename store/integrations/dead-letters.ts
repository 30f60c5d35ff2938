import type { Redis } from 'ioredis';
import { z } from 'zod';
import { encodeCursor, type Page, type PageRequest } from '../../platform/page.js';
import { RedisAway } from '../redis/redis.js';
import { ONLY_FOR, recordOf } from '../redis/streams.js';

export const DEAD_LETTERS = 'dead-letters';
export const MAX_DEAD_LETTERS = 100_000;

/** An event that one consumer group gave up on. */
export interface DeadLetter {
  id: string;
  /** Null for an entry that cannot be read. */
  locationId: string | null;
  stream: string;
  group: string;
  error: string;
  buriedAt: number;
  /** The entry as it stood on its stream. */
  event: Record<string, string>;
}

const ENTRY_ID = /^[1-9]\d{0,14}-\d{1,15}$/;
const BATCH = 500;
/** All locations share the stream, so a page can end early, with a cursor to go on from. */
const MAX_BATCHES = 20;

// One atomic script, so concurrent replays add the entry once, and a crash cannot lose it.
// Not translated: Lua.
const REPLAY = `
  if #redis.call('XRANGE', KEYS[1], ARGV[1], ARGV[1]) == 0 then return end
  redis.call('XADD', KEYS[2], '*', unpack(ARGV, 2))
  redis.call('XDEL', KEYS[1], ARGV[1])`;

export class DeadLetters {
  constructor(private readonly redis: Redis) {}

  async get(id: string): Promise<DeadLetter | null> {
    return ENTRY_ID.test(id) ? ((await this.read(id, id))[0] ?? null) : null;
  }

  /** Newest first. A null location lists them all. */
  async list(locationId: string | null, request: PageRequest): Promise<Page<DeadLetter>> {
    const items: DeadLetter[] = [];
    let last = request.cursor?.[1];
    if (last !== undefined && !ENTRY_ID.test(last)) return { items, nextCursor: null };
    for (let batch = 0; batch < MAX_BATCHES; batch++) {
      const letters = await this.read(last === undefined ? '+' : `(${last}`, '-');
      for (const letter of letters) {
        if (locationId === null || letter.locationId === locationId) {
          if (items.length === request.limit)
            return { items, nextCursor: encodeCursor(0, last ?? '') };
          items.push(letter);
        }
        last = letter.id;
      }
      if (letters.length < BATCH) return { items, nextCursor: null };
    }
    return { items, nextCursor: encodeCursor(0, last ?? '') };
  }

  /** Puts the event back on its stream, for the one group that failed on it. */
  async replay({ id, stream, group, event }: DeadLetter): Promise<void> {
    const fields = [...Object.entries(event).flat(), ONLY_FOR, group];
    await this.redis.eval(REPLAY, 2, DEAD_LETTERS, stream, id, ...fields).catch(RedisAway.raise);
  }

  private async read(newest: string, oldest: string): Promise<DeadLetter[]> {
    const entries = await this.redis
      .xrevrange(DEAD_LETTERS, newest, oldest, 'COUNT', BATCH)
      .catch(RedisAway.raise);
    return entries.map(([id, fields]) => {
      const { stream = '', group = '', error = '', [ONLY_FOR]: _, ...event } = recordOf(fields);
      const locationId = locationOf(event.payload);
      return { id, locationId, stream, group, error, buriedAt: parseInt(id), event };
    });
  }
}

const payloadSchema = z.object({ locationId: z.string() });

function locationOf(payload = ''): string | null {
  try {
    return payloadSchema.parse(JSON.parse(payload)).locationId;
  } catch {
    return null;
  }
}
