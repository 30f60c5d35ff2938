import { createWriteStream } from 'node:fs';
import { mkdir, open } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import mongoose from 'mongoose';
import { z } from 'zod';
import { UserError } from '../../platform/user-error.js';
import type { DumpedCollection } from './manifest.js';

type Client = mongoose.mongo.MongoClient;
type Snapshot = mongoose.mongo.ClientSession;

const { BSON, MongoClient, MongoServerError } = mongoose.mongo;
const BATCH_BYTES = 4 * 1024 * 1024;
const LENGTH_BYTES = 4;

export async function withMongo<T>(uri: string, work: (client: Client) => Promise<T>): Promise<T> {
  const client = new MongoClient(uri, {
    serverSelectionTimeoutMS: 10_000,
    socketTimeoutMS: 300_000,
  });
  try {
    return await work(await client.connect());
  } finally {
    await client.close();
  }
}

/** A session that reads the database as it is now, whatever is written afterwards. */
export async function takeSnapshot(client: Client): Promise<Snapshot> {
  // A snapshot has only what is committed, and a workflow may have read a write that is not yet.
  await client.db('admin').command({
    appendOplogNote: 1,
    data: { backup: true },
    writeConcern: { w: 'majority', wtimeout: 10_000 },
  });
  const session = client.startSession({ snapshot: true });
  // The first read fixes the instant.
  await client.db().collection('orders').findOne({}, { session });
  return session;
}

/** Documents, unlike MongoDB's own files, can be loaded by any version of it. */
export async function dumpDocuments(
  client: Client,
  session: Snapshot | undefined,
  folder: string,
  signal: AbortSignal,
): Promise<DumpedCollection[]> {
  await mkdir(path.join(folder, 'mongodb'));
  const dumped: DumpedCollection[] = [];
  for (const collection of await client.db().collections()) {
    const name = collection.collectionName;
    const file = `mongodb/${dumped.length}-${name.replace(/\W/g, '_')}.bson`;
    let documents = 0;
    const bytes = async function* (): AsyncGenerator<Uint8Array> {
      for await (const document of collection.find({}, { session, raw: true })) {
        documents += 1;
        yield z.instanceof(Uint8Array).parse(document);
      }
    };
    await pipeline(bytes, createWriteStream(path.join(folder, file)), { signal }).catch(explain);
    const indexes = (await collection.indexes())
      .filter((index) => index.name !== '_id_')
      .map(({ v, ...index }) => ({ ...index, name: String(index.name) }));
    dumped.push({ name, file, documents, indexes });
  }
  return dumped;
}

export async function loadDocuments(
  client: Client,
  collections: DumpedCollection[],
  folder: string,
  signal: AbortSignal,
): Promise<void> {
  const db = client.db();
  const load = async ({ name, file, documents, indexes }: DumpedCollection): Promise<void> => {
    const collection = await db.createCollection(name);
    // An index on an empty collection is made at once, without a build.
    if (indexes.length > 0) await db.command({ createIndexes: name, indexes });
    let loaded = 0;
    for await (const batch of batchesIn(path.join(folder, file))) {
      signal.throwIfAborted();
      loaded += (await collection.insertMany(batch)).insertedCount;
    }
    if (loaded !== documents) {
      throw new UserError(
        `The backup has ${loaded} documents of "${name}", and should have ${documents}; use another.`,
      );
    }
  };
  for (const collection of collections) await load(collection);
  await client.db('admin').command({ fsync: 1 });
}

async function* batchesIn(file: string): AsyncGenerator<mongoose.mongo.Document[]> {
  const handle = await open(file);
  let rest = Buffer.alloc(0);
  for await (const chunk of handle.createReadStream({ highWaterMark: BATCH_BYTES })) {
    rest = Buffer.concat([rest, z.instanceof(Buffer).parse(chunk)]);
    const batch = [];
    while (rest.length >= LENGTH_BYTES && rest.length >= rest.readInt32LE()) {
      const length = rest.readInt32LE();
      // Promoted to JavaScript's numbers, a whole double would come back as an integer.
      batch.push(
        BSON.deserialize(rest.subarray(0, length), { promoteValues: false, bsonRegExp: true }),
      );
      rest = rest.subarray(length);
    }
    if (batch.length > 0) yield batch;
  }
}

function explain(cause: unknown): never {
  if (!(cause instanceof MongoServerError) || !cause.codeName?.startsWith('Snapshot')) throw cause;
  throw new UserError(
    'MongoDB could not keep its snapshot until all was read; stop Hotpass, and back it up then.',
    { cause },
  );
}
