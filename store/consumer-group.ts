import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import type { Stream } from '../domain/events.js';
import { DAY } from '../domain/time.js';
import { DEAD_LETTERS, MAX_DEAD_LETTERS } from './dead-letters.js';

export interface Entry {
  id: string;
  fields: string[];
}

export interface Overdue {
  id: string;
  /** How often it has been given to a consumer. */
  tries: number;
}

const BATCH = 50;

// One script, so that of two consumers only one buries an entry, and none loses it half-way.
const BURY = `
  local entry = redis.call('XRANGE', KEYS[1], ARGV[2], ARGV[2])[1]
  if redis.call('XACK', KEYS[1], ARGV[1], ARGV[2]) == 0 or not entry then return end
  local why = redis.call('GET', KEYS[3]) or 'Its consumer stopped each time.'
  local fields = entry[2]
  for _, field in ipairs({ 'stream', KEYS[1], 'group', ARGV[1], 'error', why }) do
    table.insert(fields, field)
  end
  redis.call('XADD', KEYS[2], 'MAXLEN', '~', ARGV[3], '*', unpack(fields))`;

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

  /** What failed, or was held by a member that died. */
  async overdue(idleMs: number): Promise<Overdue[]> {
    const found = (await this.redis.xpending(
      this.stream,
      this.group,
      'IDLE',
      idleMs,
      '-',
      '+',
      BATCH,
    )) as [string, string, number, number][];
    return found.map(([id, , , tries]) => ({ id, tries }));
  }

  /** Null if another member was quicker. */
  async claim(id: string, idleMs: number): Promise<Entry | null> {
    const [entry] = (await this.redis.xclaim(this.stream, this.group, this.name, idleMs, id)) as (
      [string, string[]] | null
    )[];
    return entry ? { id, fields: entry[1] } : null;
  }

  async acknowledge(id: string): Promise<void> {
    await this.redis.xack(this.stream, this.group, id);
  }

  async noteFailure(id: string, error: string): Promise<void> {
    await this.redis.set(this.errorKey(id), error, 'PX', DAY);
  }

  async bury(id: string): Promise<void> {
    await this.redis.eval(
      BURY,
      3,
      this.stream,
      DEAD_LETTERS,
      this.errorKey(id),
      this.group,
      id,
      MAX_DEAD_LETTERS,
    );
  }

  private errorKey(id: string): string {
    return `consumer-error:${this.group}:${this.stream}:${id}`;
  }
}
