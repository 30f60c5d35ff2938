import type { Redis } from 'ioredis';
import { STREAMS } from '../domain/integrations/events.js';
import { SECOND } from '../domain/time.js';
import type { Probe, Reading } from '../platform/telemetry/probes.js';
import { DEAD_LETTERS } from '../store/integrations/dead-letters.js';

const MAX_GROUPS = 50;

// One atomic script, so no group advances between reads. An entry's id starts with its timestamp.
const LAG = `
  if redis.call('EXISTS', KEYS[1]) == 0 then return {} end
  local time, lags = redis.call('TIME'), {}
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  for _, fields in ipairs(redis.call('XINFO', 'GROUPS', KEYS[1])) do
    if #lags == tonumber(ARGV[1]) then break end
    local group = {}
    for index = 1, #fields, 2 do group[fields[index]] = fields[index + 1] end
    local unread = redis.call('XRANGE', KEYS[1], '(' .. group['last-delivered-id'], '+', 'COUNT', 1)[1]
    local oldest = unread and unread[1]
    if group['pending'] > 0 then oldest = redis.call('XPENDING', KEYS[1], group['name'])[2] end
    table.insert(lags, { group['name'], oldest and now - string.match(oldest, '^%d+') or 0 })
  end
  return lags`;

export function redisProbes(redis: Redis): Record<string, Probe> {
  return { streams: () => readStreams(redis), redis_memory: () => readMemory(redis) };
}

async function readStreams(redis: Redis): Promise<Reading[]> {
  const readings: Reading[] = [
    { gauge: 'hotpass_dead_letters', value: await redis.xlen(DEAD_LETTERS) },
  ];
  for (const stream of STREAMS) {
    const lags = (await redis.eval(LAG, 1, stream, MAX_GROUPS)) as [group: string, ms: number][];
    for (const [group, ms] of lags) {
      const labels = { stream, group };
      readings.push({ gauge: 'hotpass_stream_lag_seconds', value: ms / SECOND, labels });
    }
  }
  return readings;
}

async function readMemory(redis: Redis): Promise<Reading[]> {
  const info = await redis.info('memory');
  const bytes = (field: string): number =>
    Number(new RegExp(`^${field}:(\\d+)`, 'm').exec(info)?.[1] ?? 0);
  const used: Reading = { gauge: 'hotpass_redis_memory_used_bytes', value: bytes('used_memory') };
  // A hosted Redis may report neither value.
  const limit = bytes('maxmemory') || bytes('total_system_memory');
  return limit > 0 ? [used, { gauge: 'hotpass_redis_memory_limit_bytes', value: limit }] : [used];
}
