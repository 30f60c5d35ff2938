import { createHmac } from 'node:crypto';
import mongoose, { type ClientSession, type Connection, type mongo } from 'mongoose';
import { assert } from '../../domain/assert.js';
import { DAY } from '../../domain/time.js';
import type { Settings } from '../../platform/config.js';
import { Keyring, type KeySettings } from '../../platform/keyring.js';
import { UserError } from '../../platform/user-error.js';
import { Collection } from './collection.js';
import type { DeclaredIndexes } from './indexes.js';
import { JointReads } from './joint-reads.js';

export type DatabaseSettings = KeySettings &
  Pick<Settings, 'MONGODB_URI' | 'HOTPASS_REPORTS_FROM_SECONDARY'>;

type IndexKey = Record<string, 1 | -1>;
export type Index = IndexKey | [IndexKey, Omit<mongo.IndexDescription, 'key'>];

/** How long a call waits for its answer, and how long a transaction goes on trying. */
export const DATABASE_TIMEOUT_MS = 8_000;

/** For migrations and index builds, which take as long as the data is large. */
const LONG_TIMEOUT_MS = DAY;

class DatabaseBusy extends Error {}

export class Database {
  readonly keys: Keyring;
  readonly jointReads = new JointReads();
  readonly indexes: DeclaredIndexes = new Map();
  /** The collections with a `sealed` field, which key rotation must re-encrypt. */
  readonly sealedCollections: string[] = [];
  readonly reportsFrom: 'primary' | 'secondaryPreferred';
  /** Known once the format has been read. */
  fingerprintKey: string | null = null;

  private constructor(
    private readonly connection: Connection,
    private readonly settings: DatabaseSettings,
  ) {
    this.keys = new Keyring(settings);
    this.collection('format');
    this.reportsFrom = settings.HOTPASS_REPORTS_FROM_SECONDARY ? 'secondaryPreferred' : 'primary';
  }

  static async connect(settings: DatabaseSettings): Promise<Database> {
    try {
      const connection = mongoose.createConnection(settings.MONGODB_URI, {
        socketTimeoutMS: DATABASE_TIMEOUT_MS,
        waitQueueTimeoutMS: DATABASE_TIMEOUT_MS,
        serverSelectionTimeoutMS: 3_000,
        writeConcern: { w: 'majority' },
        ignoreUndefined: true,
        bufferCommands: false,
        autoCreate: false,
        autoIndex: false,
      });
      return new Database(await connection.asPromise(), settings);
    } catch (error) {
      throw new UserError('Cannot reach MongoDB; check MONGODB_URI.', { cause: error });
    }
  }

  /** Declares a collection and its indexes. A document's shape is its type in `domain/`. */
  collection<T extends object>(name: string, indexes: Index[] = []): Collection<T> {
    this.indexes.set(
      name,
      indexes.map((index) =>
        Array.isArray(index) ? { key: index[0], ...index[1] } : { key: index },
      ),
    );
    return this.existingCollection(name);
  }

  sealedCollection<T extends { sealed: string | null }>(
    name: string,
    indexes: Index[] = [],
  ): Collection<T> {
    this.sealedCollections.push(name);
    return this.collection(name, indexes);
  }

  /** For a second kind of document in a collection that is already declared. */
  existingCollection<T extends object>(name: string): Collection<T> {
    assert(this.indexes.has(name), `the collection ${name} is declared`);
    return new Collection(this.client.db(this.connection.name).collection(name), this.jointReads);
  }

  bucket(bucketName: string): mongoose.mongo.GridFSBucket {
    return new mongoose.mongo.GridFSBucket(this.client.db(this.connection.name), {
      bucketName,
    });
  }

  /** A keyed hash (HMAC), for looking up a text such as a phone number without storing it. */
  fingerprint(text: string): string {
    assert(this.fingerprintKey !== null, 'the format has been read');
    return createHmac('sha256', this.fingerprintKey).update(text).digest('hex').slice(0, 32);
  }

  async hasAny(name: string): Promise<boolean> {
    return (await this.connection.collection(name).findOne()) !== null;
  }

  async requireReplicaSet(): Promise<void> {
    const hello = await this.client.db('admin').command({ hello: 1 });
    if (!hello.setName && hello.msg !== 'isdbgrid') {
      throw new UserError('MongoDB must run as a replica set, because Hotpass uses transactions.');
    }
  }

  /** Gives the work a connection of its own, with no short timeout. Aborting closes it. */
  async withLongTimeout<T>(work: (db: mongo.Db) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const client = new mongoose.mongo.MongoClient(this.settings.MONGODB_URI, {
      socketTimeoutMS: LONG_TIMEOUT_MS,
      writeConcern: { w: 'majority' },
      ignoreUndefined: true,
      maxPoolSize: 8,
    });
    const close = (): void => void client.close();
    signal?.addEventListener('abort', close);
    try {
      return await work(client.db(this.connection.name));
    } finally {
      signal?.removeEventListener('abort', close);
      await client.close();
    }
  }

  /** `work` is retried on a write conflict, so it must have no effect outside the transaction. */
  transaction<T>(work: (session: ClientSession) => Promise<T>): Promise<T> {
    // The driver's own limit is two minutes, and cannot be set.
    const deadline = Date.now() + DATABASE_TIMEOUT_MS;
    const attempt = (session: ClientSession): Promise<T> =>
      Date.now() < deadline
        ? work(session)
        : Promise.reject(new DatabaseBusy('A transaction kept meeting others.'));
    return this.client.withSession((session) =>
      session.withTransaction(attempt, { readConcern: { level: 'snapshot' } }),
    );
  }

  /** Runs reads on one snapshot. Transactions need the primary, so a secondary uses a session. */
  readForReport<T>(work: (session: ClientSession) => Promise<T>): Promise<T> {
    if (this.reportsFrom === 'primary') return this.transaction(work);
    return this.client.withSession({ snapshot: true }, work);
  }

  async ping(): Promise<void> {
    await this.client.db('admin').command({ ping: 1 });
  }

  /** Null if MongoDB does not report disk space to this database user. */
  async freeDiskBytes(): Promise<number | null> {
    const { fsTotalSize, fsUsedSize } = await this.client
      .db(this.connection.name)
      .stats()
      .catch((): mongo.Document => ({}));
    return typeof fsTotalSize === 'number' && fsTotalSize > 0
      ? fsTotalSize - Number(fsUsedSize)
      : null;
  }

  get client(): mongoose.mongo.MongoClient {
    return this.connection.getClient();
  }

  close(): Promise<void> {
    return this.connection.close();
  }
}

export function isDuplicateKey(error: unknown): boolean {
  return error instanceof mongoose.mongo.MongoServerError && error.code === 11000;
}

export function isTooLargeToCommit(error: unknown): boolean {
  return (
    error instanceof mongoose.mongo.MongoError && error.message.includes('transaction is too large')
  );
}

/** MongoDB is away or overloaded, as opposed to having refused what it was asked. */
export function isDatabaseOutage(error: unknown): boolean {
  const { MongoBulkWriteError, MongoError, MongoNetworkError, MongoSystemError } = mongoose.mongo;
  return (
    error instanceof MongoNetworkError ||
    error instanceof DatabaseBusy ||
    error instanceof MongoSystemError ||
    // A bulk write wraps a broken connection in its own error type, with no server error code.
    (error instanceof MongoBulkWriteError && error.code === undefined) ||
    (error instanceof MongoError &&
      (error.errorLabels.length > 0 || error.name.includes('Timeout')))
  );
}
