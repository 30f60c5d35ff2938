import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { Stream } from '../../domain/integrations/events.js';
import { DAY } from '../../domain/time.js';
import { DEAD_LETTERS, MAX_DEAD_LETTERS } from '../integrations/dead-letters.js';

export interface Entry {
  id: string;
  fields: string[];
}

export const BATCH = 100;

// Moves an entry to the dead letters atomically, so that it is neither duplicated nor lost.
// Not translated: Lua.
const BURY = `
  local entry = redis.call('XRANGE', KEYS[1], ARGV[2], ARGV[2])[1]
  if redis.call('XACK', KEYS[1], ARGV[1], ARGV[2]) == 0 or not entry then return end
  local why = redis.call('HGET', KEYS[3], 'error') or 'Its consumer stopped each time.'
  local fields = entry[2]
  for _, field in ipairs({ 'stream', KEYS[1], 'group', ARGV[1], 'error', why }) do
    table.insert(fields, field)
  end
  redis.call('XADD', KEYS[2], 'MAXLEN', '~', ARGV[3], '*', unpack(fields))
  redis.call('DEL', KEYS[3])`;

// Not translated: Lua.
const COUNT_TRIES = `
  redis.call('HINCRBY', KEYS[1], 'tries', ARGV[1])
  if ARGV[3] then redis.call('HSET', KEYS[1], 'error', ARGV[3]) end
  redis.call('PEXPIRE', KEYS[1], ARGV[2])`;

/** One member of a group on one stream. It blocks, so it needs a connection of its own. */
export class GroupMember {
  private readonly name = randomUUID();

  constructor(
    private readonly redis: Redis,
    private readonly stream: Stream,
    private readonly group: string,
  ) {}

  /** Makes the group if Redis has none, and forgets members that are long gone and hold nothing. */
  async join(): Promise<void> {
    const { redis, stream, group } = this;
    await redis.xgroup('CREATE', stream, group, '0', 'MKSTREAM').catch((error: unknown) => {
      if (!String(error).includes('BUSYGROUP')) throw error;
    });
    const members = (await redis.xinfo('CONSUMERS', stream, group)) as [
      string,
      string,
      string,
      number,
      string,
      number,
    ][];
    for (const [, name, , pending, , idleMs] of members)
      if (pending === 0 && idleMs > DAY) await redis.xgroup('DELCONSUMER', stream, group, name);
  }

  async next(waitMs: number): Promise<Entry[]> {
    const { redis, stream, group, name } = this;
    const replies = (await redis.xreadgroup(
      'GROUP',
      group,
      name,
      'COUNT',
      BATCH,
      'BLOCK',
      waitMs,
      'STREAMS',
      stream,
      '>',
    )) as [string, [string, string[]][]][] | null;
    return (replies?.[0]?.[1] ?? []).map(([id, fields]) => ({ id, fields }));
  }

  /** The ids of entries pending for `idleMs`: their handler failed, or their consumer died. */
  async overdue(idleMs: number): Promise<string[]> {
    const found = (await this.redis.xpending(
      this.stream,
      this.group,
      'IDLE',
      idleMs,
      '-',
      '+',
      BATCH,
    )) as [string, string, number, number][];
    return found.map(([id]) => id);
  }

  /** Null if another member claimed the entry first. */
  async claim(id: string, idleMs: number): Promise<Entry | null> {
    const [entry] = (await this.redis.xclaim(this.stream, this.group, this.name, idleMs, id)) as (
      [string, string[]] | null
    )[];
    return entry ? { id, fields: entry[1] } : null;
  }

  async acknowledge(ids: string[]): Promise<void> {
    if (ids.length > 0) await this.redis.xack(this.stream, this.group, ...ids);
  }

  /** Not Redis's delivery count, which also rises in outages and for the rest of a failed batch. */
  async tries(id: string): Promise<number> {
    return Number(await this.redis.hget(this.triesKey(id), 'tries'));
  }

  async countTries(id: string, change: number, error?: string): Promise<void> {
    const noted = error === undefined ? [] : [error];
    await this.redis.eval(COUNT_TRIES, 1, this.triesKey(id), change, DAY, ...noted);
  }

  async bury(id: string): Promise<void> {
    await this.redis.eval(
      BURY,
      3,
      this.stream,
      DEAD_LETTERS,
      this.triesKey(id),
      this.group,
      id,
      MAX_DEAD_LETTERS,
    );
  }

  private triesKey(id: string): string {
    return `consumer-tries:${this.group}:${this.stream}:${id}`;
  }
}
