import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { GroupMember } from '../../store/redis/consumer-group.js';
import { decodeCursor } from '../../platform/page.js';
import { envelopeOf, fieldsOf, StreamReader, StreamWriter } from '../../store/redis/streams.js';
import { REDIS_DATABASE } from '../support/servers/redis-databases.js';
import { openOwnStore } from '../support/servers/servers.js';
import { eventually } from '../support/wait.js';
import { streamsIn } from './streams.js';

const envelope = (orderId, locationId = 'l') => ({
  event_id: randomUUID(),
  event_type: 'order.created',
  correlation_id: 'c',
  source: 'test',
  timestamp: new Date().toISOString(),
  payload: { locationId, orderId },
});

async function setUp() {
  const streams = streamsIn(REDIS_DATABASE.consumer);
  const { redis } = streams;
  await redis.flushdb();
  return {
    ...streams,
    happen: (...orderIds) => new StreamWriter(redis).add(orderIds.map((id) => envelope(id))),
    note: async ({ payload }) => void (await redis.rpush('handled', payload.orderId)),
    handled: () => redis.lrange('handled', 0, -1),
    dead: async () => (await streams.letters.list(null, { limit: 50 })).items,
    /** Starts a process, and kills it once "stuck" has been begun that many times. */
    async killWhenStuck(times) {
      const child = spawn(process.execPath, [`${__dirname}/stuck-consumer.js`, streams.url]);
      const exit = once(child, 'exit');
      try {
        await eventually(async () => expect(await redis.get('stuck')).toBe(`${times}`));
      } finally {
        child.kill('SIGKILL');
      }
      expect(await exit).toEqual([null, 'SIGKILL']);
    },
  };
}

test('a consumer that is killed mid-batch loses nothing', async () => {
  const { happen, killWhenStuck, consume, note, handled, drained, dead, redis } = await setUp();
  await happen('a', 'stuck', 'b', 'c');
  await killWhenStuck(1);
  expect(await handled()).toEqual(['a']);
  expect((await redis.xpending('orders-stream', 'test'))[0]).toBe(3);

  await happen('d');
  consume({ handle: note });

  await drained(5);
  expect((await handled()).sort()).toEqual(['a', 'b', 'c', 'd', 'stuck']);
  expect(await dead()).toEqual([]);
});

test('an entry that kills every consumer is buried, and the rest of its batch is not', async () => {
  const { happen, killWhenStuck, consume, note, handled, drained, dead, redis } = await setUp();
  await happen('stuck', 'a', 'b');
  for (let times = 1; times <= 6; times++) await killWhenStuck(times);
  expect(await redis.get('stuck')).toBe('6');

  consume({ handle: note });

  await drained(3);
  expect((await handled()).sort()).toEqual(['a', 'b']);
  expect(await dead()).toMatchObject([{ error: 'Its consumer stopped each time.' }]);
});

test('an entry that always fails blocks nothing, is buried after five tries, and is replayed to its group alone', async () => {
  const { happen, consume, note, handled, drained, dead, letters, redis } = await setUp();
  const [tries, others] = [[], []];
  let isBroken = true;
  const handle = async (event) => {
    tries.push(event.payload.orderId);
    if (isBroken && event.payload.orderId === 'bad') throw new Error('No such dish');
    await note(event);
  };
  await happen('bad', 'a');
  consume({ handle });
  consume(
    { group: 'other', handle: async ({ payload }) => void others.push(payload.orderId) },
    { retryAfterMs: 60_000 },
  );

  await drained(2);
  expect(tries).toEqual(['bad', 'a', 'bad', 'bad', 'bad', 'bad']);
  const [letter] = await dead();
  expect(letter).toMatchObject({
    stream: 'orders-stream',
    group: 'test',
    error: 'Error: No such dish',
    locationId: 'l',
  });

  const gateway = new StreamReader(redis);
  await gateway.next(1);
  isBroken = false;
  await Promise.all([letters.replay(letter), letters.replay(letter)]);

  await Promise.all([drained(3), drained(3, 'other')]);
  expect([await handled(), others, await dead()]).toEqual([['a', 'bad'], ['bad', 'a'], []]);
  expect(await gateway.next(1)).toEqual([]);
});

test('an entry that cannot be read, or whose work never ends, is buried once', async () => {
  const { happen, consume, drained, dead, redis } = await setUp();
  await redis.xadd('orders-stream', '*', 'payload', '{');
  await happen('endless');
  for (let copy = 0; copy < 2; copy++)
    consume({ handle: () => new Promise(() => undefined) }, { handleWithinMs: 10 });

  await drained(2);
  expect((await dead()).map(({ locationId, error }) => `${locationId} ${error}`).sort()).toEqual([
    'l Error: The work took more than 10 ms.',
    expect.stringMatching(/^null SyntaxError/),
  ]);
});

test('an outage uses up no tries, even one that comes and goes', async () => {
  const { happen, consume, note, handled, drained, dead } = await setUp();
  let [outages, isAway] = [0, false];
  const handle = async (event) => {
    isAway = outages++ < 7;
    if (isAway) throw new Error('MongoDB is away');
    await note(event);
  };
  const checkServers = async () => {
    if (!isAway) return;
    isAway = false;
    throw new Error('MongoDB is away');
  };
  await happen('a');
  consume({ handle }, { checkServers });

  await drained(1);
  expect([await handled(), await dead()]).toEqual([['a'], []]);
});

test('an emptied Redis gets its group and its events back, also those that were being sent', async () => {
  const { relay, consume, note, handled, drained, redis } = await setUp();
  const store = await openOwnStore();
  const happen = (orderId) =>
    store.db.transaction((session) =>
      store.outbox.add([{ type: 'order.created', payload: { locationId: 'l', orderId } }], session),
    );
  const stop = relay(store.outbox);
  consume({ handle: note }, { retryAfterMs: 60_000 });
  await happen('a');
  await drained(1);
  await redis.flushdb();
  await drained(1);
  expect(await handled()).toEqual(['a']);

  // Redis is emptied between adding "b" and marking it, and another relay does the refill.
  const markSent = store.outbox.markSent.bind(store.outbox);
  jest.spyOn(store.outbox, 'markSent').mockImplementation(async (envelopes) => {
    if (envelopes.some(({ payload }) => payload.orderId === 'b')) {
      jest.restoreAllMocks();
      await redis.flushdb();
      await new StreamWriter(redis).refillIfNeeded(() => store.outbox.markUnsent());
    }
    await markSent(envelopes);
  });
  await happen('b');

  await eventually(async () => expect(store.outbox.markSent.mock).toBeUndefined());
  await drained(2);
  expect(new Set(await handled())).toEqual(new Set(['a', 'b']));
  await stop();
  await store.db.close();
});

test('trimming spares what is recent, and what any group has yet to read or acknowledge', async () => {
  const { redis } = await setUp();
  const [quick, slow] = ['quick', 'slow'].map(
    (group) => new GroupMember(redis, 'orders-stream', group),
  );
  await Promise.all([quick.join(), slow.join()]);
  for (const at of [1, 2, 3, 4])
    await redis.xadd('orders-stream', `${at}-0`, ...fieldsOf(envelope(at)));
  const trimmed = async (before) => {
    await new StreamWriter(redis).trim(before);
    const left = await redis.xrange('orders-stream', '-', '+');
    return left.map(([, fields]) => envelopeOf(fields).payload.orderId);
  };

  for (const { id } of await quick.next(1)) await quick.acknowledge([id]);
  expect(await trimmed(Date.now())).toEqual([1, 2, 3, 4]);
  for (const { id } of await slow.next(1)) if (id !== '2-0') await slow.acknowledge([id]);
  expect(await trimmed(Date.now())).toEqual([2, 3, 4]);
  await slow.acknowledge(['2-0']);
  expect(await trimmed(3)).toEqual([3, 4]);
});

test("a location's dead letters are found among thousands of others', a page at a time", async () => {
  const { redis, letters } = await setUp();
  const pipeline = redis.pipeline();
  for (let count = 0; count < 12_000; count++) {
    const isOurs = [0, 11_998, 11_999].includes(count);
    pipeline.xadd('dead-letters', '*', ...fieldsOf(envelope(count, isOurs ? 'ours' : 'theirs')));
  }
  await pipeline.exec();

  const pages = [];
  let cursor;
  do {
    const { items, nextCursor } = await letters.list('ours', { limit: 1, cursor });
    pages.push(items.map(({ event }) => JSON.parse(event.payload).orderId));
    cursor = nextCursor && decodeCursor(nextCursor);
  } while (cursor);

  expect(pages).toEqual([[11_999], [11_998], [0]]);
});

test('what a sift leaves out is acknowledged unhandled, and a sift that fails leaves out nothing', async () => {
  const { happen, consume, note, handled, drained } = await setUp();
  const sift = (events) => {
    if (events.some(({ payload }) => payload.orderId === 'odd')) throw new Error('Cannot tell');
    return events.filter(({ payload }) => payload.orderId !== 'dull');
  };
  await happen('a', 'dull', 'b');
  consume({ handle: note, sift, gatherMs: 10 });
  await drained(3);
  expect(await handled()).toEqual(['a', 'b']);

  await happen('odd');

  await drained(4);
  expect(await handled()).toEqual(['a', 'b', 'odd']);
});
