import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Client, Connection } from '@temporalio/client';
import mongoose from 'mongoose';
import { Store } from '../../store/store.js';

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
export function ownDatabaseUri() {
  return `${process.env.TEST_MONGODB_URI}`.replace('/hotpass', `/test-${randomUUID()}`);
}

export function openOwnStore() {
  return openStore({ MONGODB_URI: ownDatabaseUri() });
}

export function logOf(role: string, dataDir = process.env.TEST_DATA_DIR) {
  return readFileSync(`${dataDir}/logs/${role}.log`, 'utf8');
}
