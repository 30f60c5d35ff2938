import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Client, Connection } from '@temporalio/client';
import mongoose from 'mongoose';
import { Store } from '../../../store/store.js';

/** The shared instance's database, for looking behind the API or tampering with it. */
export function sharedDatabase() {
  const mongo = new mongoose.mongo.MongoClient(`${process.env.TEST_MONGODB_URI}`);
  afterAll(() => mongo.close());
  return mongo.db();
}

export function sharedTemporal() {
  const connection = Connection.lazy({ address: process.env.TEST_TEMPORAL_ADDRESS });
  afterAll(() => connection.close());
  return new Client({ connection });
}

export function openStore(settings = {}) {
  const { TEST_MONGODB_URI: MONGODB_URI, TEST_SECRET: HOTPASS_SECRET } = process.env;
  return Store.open({ MONGODB_URI, HOTPASS_SECRET, ...settings }, 'test');
}

/** A database that the shared instance's relay and sweep do not see. */
export function ownDatabaseUri(name: string = randomUUID()) {
  return `${process.env.TEST_MONGODB_URI}`.replace('/hotpass', `/test-${name}`);
}

/** Making the collections takes seconds, so each call empties and reopens this process's database. */
export async function openOwnStore(uriOptions = '') {
  const MONGODB_URI = ownDatabaseUri(`worker-${process.env.JEST_WORKER_ID}`);
  const mongo = new mongoose.mongo.MongoClient(MONGODB_URI, { maxPoolSize: 2 });
  const collections = await mongo.db().collections();
  await Promise.all(collections.map((collection) => collection.deleteMany()));
  await mongo.close();
  return openStore({ MONGODB_URI: MONGODB_URI + uriOptions });
}

export function logOf(role: string, dataDir = process.env.TEST_DATA_DIR) {
  return readFileSync(`${dataDir}/logs/${role}.log`, 'utf8');
}
