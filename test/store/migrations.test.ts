import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { on, once } from 'node:events';
import { pino } from 'pino';
import { Database, DATABASE_TIMEOUT_MS } from '../../store/mongo/database.js';
import { Format } from '../../store/mongo/format.js';
import { missingIndexes } from '../../store/mongo/indexes.js';
import { startIndexBuilder } from '../../workers/index-builder.js';
import { afterTest, cleanUp } from '../cli/local/machine.js';
import { ownDatabaseUri } from '../support/servers/servers.js';
import { documentsOf } from '../support/stored.js';
import { eventually, gate } from '../support/wait.js';

afterEach(cleanUp);

const migration = (run, oldestReader = 1) => ({ summary: 'A step', oldestReader, run });
const nothing = async () => undefined;

/** A database of format 1, as the first release left it, with counters at 0. */
async function install(counters = 0) {
  const settings = { MONGODB_URI: ownDatabaseUri(), HOTPASS_SECRET: process.env.TEST_SECRET };
  const progress = [];
  async function start(migrations = [], { declare = nothing, ...more } = {}) {
    const db = await Database.connect({ ...settings, ...more });
    afterTest(() => db.close());
    await declare(db);
    await new Format(db, migrations).open({ onProgress: (message) => progress.push(message) });
    return db;
  }
  const data = (await start()).client.db();
  await data.collection('format').updateOne({}, { $unset: { migratedTo: '' } });
  const zeros = Array.from({ length: counters }, (_, n) => ({ _id: `c${n}`, count: 0 }));
  if (counters > 0) await data.collection('counters').insertMany(zeros);

  return {
    start,
    progress,
    record: () => data.collection('format').findOne(),
    counts: () => data.collection('counters').distinct('count'),
    everything: () => documentsOf(settings),
    launch() {
      const child = fork(`${__dirname}/migrating.js`, { env: settings });
      afterTest(() => child.kill('SIGKILL'));
      return { child, batches: on(child, 'message'), ended: once(child, 'exit') };
    },
  };
}

test('of processes that start at once one migrates, and all wait for it and say so', async () => {
  const { start, record, progress } = await install();
  const [finish, runs] = [gate(), []];
  const slow = migration(() => (runs.push('slow'), finish.promise));
  const next = migration(async () => runs.push('next'));

  const starting = Promise.all([1, 2, 3].map(() => start([slow, next])));
  await eventually(() =>
    expect(new Set(progress)).toContain('Another process is migrating: A step'),
  );
  await eventually(() => expect(progress).toContain('A step (format 2)'));
  finish.resolve();
  await starting;
  await start([slow, next]);

  expect(runs).toEqual(['slow', 'next']);
  expect(await record()).toMatchObject({ version: 1, migratedTo: 3 });
});

test('a migration that fails says why, and the next start goes on from its last batch', async () => {
  const { start, record, counts } = await install(1200);
  const batches = [];
  const addOne = (failsAt?) =>
    migration(({ db, forEachBatch }) =>
      forEachBatch('counters', async (documents, session) => {
        const batch = { _id: { $in: documents.map(({ _id }) => _id) } };
        await db.collection('counters').updateMany(batch, { $inc: { count: 1 } }, { session });
        if (batches.push(documents.length) === failsAt) throw new Error('No room');
      }),
    );

  await expect(start([addOne(2)])).rejects.toThrow('to format 2 stopped (No room)');
  expect(await record()).toMatchObject({
    migratedTo: 1,
    migration: { progress: 'A step (format 2): 500 of about 1200 in counters' },
  });
  await start([addOne()]);

  expect(batches).toEqual([500, 500, 500, 200]);
  expect(await counts()).toEqual([1]);
});

test('each document is migrated once, though one process is killed and another frozen', async () => {
  const { launch, record, counts } = await install(4000);

  const killed = launch();
  await killed.batches.next();
  await killed.batches.next();
  killed.child.kill('SIGKILL');
  const frozen = launch();
  await frozen.batches.next();
  frozen.child.kill('SIGSTOP');
  expect(await counts()).toEqual([0, 1]);
  const last = launch();
  await last.batches.next();
  frozen.child.kill('SIGCONT');

  expect(await Promise.all([frozen.ended, last.ended])).toEqual(Array(2).fill([0, null]));
  expect(await counts()).toEqual([1]);
  expect(await record()).toEqual(expect.not.objectContaining({ lease: expect.anything() }));
  expect(await record()).toMatchObject({ migratedTo: 2 });
});

test('one call of a migration may take longer than a request may', async () => {
  const { start, record } = await install(1);
  const $where = `sleep(${DATABASE_TIMEOUT_MS + 500}) || true`;

  await start([migration(({ db }) => db.collection('counters').findOne({ $where }))]);

  expect(await record()).toMatchObject({ migratedTo: 2 });
});

test('an older release opens data that it can still read, and leaves its format alone', async () => {
  const { start, record } = await install();
  await start([migration(nothing)]);

  await start([], { HOTPASS_ENCRYPTION_KEYS: `spring:${randomUUID()}` });

  expect(await record()).toMatchObject({ version: 1, migratedTo: 2 });
});

test('an older release refuses data that it cannot read, even half migrated, and changes nothing', async () => {
  const { start, everything } = await install();
  const cutShort = migration(() => Promise.reject(new Error('Cut short')), 2);
  await expect(start([migration(nothing), cutShort])).rejects.toThrow('Cut short');
  const before = await everything();

  await expect(start([], { HOTPASS_ENCRYPTION_KEYS: `spring:${randomUUID()}` })).rejects.toThrow(
    /format 2.* up to 1/,
  );

  expect(await everything()).toBe(before);
  await expect(start([migration(nothing)])).resolves.toBeDefined();
});

test('a start leaves a new index on a large collection to the worker, unless it is unique', async () => {
  const { start } = await install(10_000);
  const db = await start([], {
    declare(db) {
      db.collection('counters', [{ count: 1 }, [{ count: 1, _id: 1 }, { unique: true }]]);
      db.collection('small', [{ at: 1 }]);
    },
  });
  const missing = () => missingIndexes(db.client.db(), db.indexes);
  expect(await missing()).toEqual([{ collection: 'counters', indexes: [{ key: { count: 1 } }] }]);

  afterTest(startIndexBuilder(db, pino({ enabled: false })).stop);

  await eventually(async () => expect(await missing()).toEqual([]));
});
