import mongoose from 'mongoose';
import { z } from 'zod';
import {
  check,
  failed,
  ok,
  skipped,
  TIMEOUT_MS,
  warning,
  type Check,
  type Finding,
} from './check.js';
import { judgeClock, judgeDisk } from './machine.js';

type Client = mongoose.mongo.MongoClient;

const MAX_LIFETIME_SECONDS = 15;
/** Unauthorized, AuthenticationFailed, and Atlas's word for both. */
const REFUSED: unknown[] = [13, 18, 8000];

const helloSchema = z.object({
  setName: z.string().optional(),
  msg: z.string().optional(),
  isWritablePrimary: z.boolean(),
  localTime: z.date(),
});

/** A server that is on this machine shares its disk and its clock, so those need no second look. */
export async function checkMongo(uri: string, isLocal: boolean): Promise<Check[]> {
  let opened: Client | undefined;
  const reach = await check('mongodb', async () => {
    try {
      opened = new mongoose.mongo.MongoClient(uri, {
        serverSelectionTimeoutMS: TIMEOUT_MS,
        socketTimeoutMS: TIMEOUT_MS,
      });
      return await replicaSet(opened);
    } catch (error) {
      return isRefusal(error)
        ? failed(
            'MongoDB refuses this user.',
            'Check the user, password and authSource in MONGODB_URI, and give the user readWrite on its database.',
          )
        : failed(
            'MongoDB does not answer.',
            isLocal
              ? 'See logs/mongo.log in the data folder.'
              : 'Start it, or correct the hosts, replicaSet and TLS options in MONGODB_URI.',
          );
    }
  });
  const client = opened;
  try {
    if (!client || reach.status === 'failed') return [reach];
    const checks = [reach, await check('mongodb-transactions', () => lifetime(client))];
    if (isLocal) return checks;
    return [
      ...checks,
      await check('mongodb-disk', () => disk(client)),
      await check('mongodb-clock', () => clock(client)),
    ];
  } finally {
    await client?.close();
  }
}

async function replicaSet(client: Client): Promise<Finding> {
  const { setName, msg, isWritablePrimary } = await hello(client);
  if (!setName && msg !== 'isdbgrid') {
    return failed(
      'MongoDB is not a replica set, and Hotpass uses transactions.',
      'Start mongod with --replSet, and run rs.initiate() once.',
    );
  }
  if (!isWritablePrimary) {
    return failed(
      'This MongoDB is not the primary.',
      'Name every member in MONGODB_URI, and see rs.status().',
    );
  }
  // Anyone may say hello.
  await client
    .db()
    .collection('locations')
    .findOne({}, { projection: { _id: 1 } });
  return ok(
    setName ? `It is the primary of the replica set "${setName}".` : 'It is a sharded cluster.',
  );
}

async function lifetime(client: Client): Promise<Finding> {
  const fix = 'Start mongod with --setParameter transactionLifetimeLimitSeconds=8.';
  const answer = await client
    .db('admin')
    .command({ getParameter: 1, transactionLifetimeLimitSeconds: 1 })
    .catch(unlessRefused);
  const seconds = z.number().safeParse(answer?.transactionLifetimeLimitSeconds).data;
  if (seconds === undefined)
    return skipped(
      'This user may not read transactionLifetimeLimitSeconds, which should be about 8.',
    );
  if (seconds <= MAX_LIFETIME_SECONDS) return ok(`transactionLifetimeLimitSeconds is ${seconds}.`);
  return warning(
    `transactionLifetimeLimitSeconds is ${seconds}, so a killed worker can hold up orders that long.`,
    fix,
  );
}

async function disk(client: Client): Promise<Finding> {
  const stats = z
    .object({ fsTotalSize: z.number().positive(), fsUsedSize: z.number() })
    .safeParse(await client.db().stats().catch(unlessRefused)).data;
  if (!stats) return skipped('MongoDB does not tell how full its disk is.');
  return judgeDisk(stats.fsTotalSize - stats.fsUsedSize, "on MongoDB's disk");
}

async function clock(client: Client): Promise<Finding> {
  const askedAt = Date.now();
  const { localTime } = await hello(client);
  return judgeClock('MongoDB', localTime.getTime(), askedAt, Date.now());
}

async function hello(client: Client): Promise<z.infer<typeof helloSchema>> {
  return helloSchema.parse(await client.db('admin').command({ hello: 1 }));
}

function isRefusal(error: unknown): boolean {
  return error instanceof mongoose.mongo.MongoServerError && REFUSED.includes(error.code);
}

function unlessRefused(error: unknown): undefined {
  if (!isRefusal(error)) throw error;
  return undefined;
}
