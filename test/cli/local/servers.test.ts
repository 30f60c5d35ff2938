import { Client, Connection } from '@temporalio/client';
import { Redis } from 'ioredis';
import mongoose from 'mongoose';
import { startServers, type Servers } from '../../../cli/local/servers.js';
import {
  afterTest,
  cleanUp,
  eventually,
  newFolder,
  occupyPort,
  pidsIn,
  stillRunning,
} from './machine.js';

const KEPT = { mongo: 'soup', redis: 'soup', temporal: 'soup', retentionDays: 30 };

afterEach(cleanUp);

test('killed servers come back at the same addresses with their data', async () => {
  const folder = await newFolder();
  const servers = await start(folder);
  await writeToEach(servers);
  const before = await pidsIn(folder);

  for (const pid of Object.values(before)) process.kill(pid, 'SIGKILL');

  await eventually(async () => {
    expect(await stillRunning(before)).toEqual([]);
    expect(await stillRunning(await pidsIn(folder))).toEqual(['mongo', 'redis', 'temporal']);
    expect(await readFromEach(servers)).toEqual(KEPT);
  });
});

test("a second start keeps the data although MongoDB's port has been taken", async () => {
  const folder = await newFolder();
  const first = await start(folder);
  await writeToEach(first);
  await first.stop();
  await occupyPort(Number(new URL(first.env.MONGODB_URI).port));

  const second = await start(folder);

  expect(second.env.MONGODB_URI).not.toBe(first.env.MONGODB_URI);
  expect(second.env.REDIS_URL).toBe(first.env.REDIS_URL);
  expect(await readFromEach(second)).toEqual(KEPT);
});

async function start(dataDir: string): Promise<Servers> {
  const servers = await startServers({ dataDir, env: process.env });
  afterTest(servers.stop);
  return servers;
}

function writeToEach(servers: Servers): Promise<void> {
  return withClients(servers, async ({ mongo, redis, temporal }) => {
    await mongo.db().collection('dishes').insertOne({ name: 'soup' });
    await redis.set('dish', 'soup');
    await temporal.workflow.start('soup', { workflowId: 'dish', taskQueue: 'nobody' });
  });
}

function readFromEach(servers: Servers): Promise<unknown> {
  return withClients(servers, async ({ mongo, redis, temporal }) => {
    // Only a replica set's primary takes a transaction.
    const dish = await mongo.withSession((session) =>
      session.withTransaction(() => mongo.db().collection('dishes').findOne({}, { session })),
    );
    const { config } = await temporal.workflowService.describeNamespace({ namespace: 'default' });
    return {
      mongo: dish?.name,
      redis: await redis.get('dish'),
      temporal: (await temporal.workflow.getHandle('dish').describe()).type,
      retentionDays: Number(config?.workflowExecutionRetentionTtl?.seconds) / 86_400,
    };
  });
}

async function withClients<T>(
  { env }: Servers,
  work: (clients: {
    mongo: mongoose.mongo.MongoClient;
    redis: Redis;
    temporal: Client;
  }) => Promise<T>,
): Promise<T> {
  const mongo = new mongoose.mongo.MongoClient(env.MONGODB_URI);
  const redis = new Redis(env.REDIS_URL, { lazyConnect: true });
  const connection = Connection.lazy({ address: env.TEMPORAL_ADDRESS });
  try {
    return await work({ mongo, redis, temporal: new Client({ connection }) });
  } finally {
    redis.disconnect();
    await Promise.all([mongo.close(), connection.close()]);
  }
}
