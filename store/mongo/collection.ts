import type { ClientSession, mongo, QueryFilter } from 'mongoose';
import { encodeCursor, everyPage, type Page, type PageRequest } from '../../platform/page.js';
import { upcastFor } from './upcasts.js';
import type { JointReads, Query } from './joint-reads.js';

type Doc<T> = T & { _id: string };
export type Filter<T> = QueryFilter<Doc<T>>;

/** Operators only: the driver does not take bare fields for a `$set`. */
type Update<T> = Pick<
  mongo.UpdateFilter<T>,
  '$set' | '$setOnInsert' | '$inc' | '$max' | '$push' | '$addToSet'
>;

type ReadOptions = Pick<mongo.FindOptions, 'session' | 'readPreference' | 'maxTimeMS' | 'hint'>;

export interface FindOptions extends ReadOptions {
  limit: number;
  sort?: Record<string, 1 | -1>;
}

interface WriteOptions<T> {
  /** What the document must match, besides its key. */
  onlyIf?: Filter<T>;
  upsert?: boolean;
  session?: ClientSession;
}

export interface Ordering<T> {
  by: keyof T & string;
  direction: 1 | -1;
}

const WITHOUT_KEY = { _id: 0 };
const KEYS_AT_ONCE = 1000;

/**
 * The one way to query MongoDB. Whole documents are read as plain domain values in today's shape.
 * A list of documents has a limit, or comes a batch at a time.
 */
export class Collection<T extends object> {
  private readonly upcast: (written: T) => T;

  constructor(
    private readonly driver: mongo.Collection<{ _id: string }>,
    private readonly jointReads: JointReads,
  ) {
    this.upcast = upcastFor(driver.collectionName);
  }

  async get(key: string, session?: ClientSession): Promise<T | null> {
    const joined = this.join({ filter: keyed(key), limit: 1 }, session);
    if (joined) return (await joined)[0] ?? null;
    const found = await this.driver.findOne<T>(keyed(key), { projection: WITHOUT_KEY, session });
    return found && this.upcast(found);
  }

  async getMany(keys: string[], session?: ClientSession): Promise<T[]> {
    if (keys.length === 0) return [];
    const options = { projection: WITHOUT_KEY, session };
    return (await this.driver.find<T>({ _id: { $in: keys } }, options).toArray()).map(this.upcast);
  }

  async find(filter: Filter<T>, options: FindOptions): Promise<T[]> {
    const joined = this.join({ ...options, filter }, options.session);
    if (joined) return joined;
    const found = await this.driver
      .find<T>(filter as mongo.Document, { projection: WITHOUT_KEY, ...options })
      .toArray();
    return found.map(this.upcast);
  }

  async findWithKeys(filter: Filter<T>, options: FindOptions): Promise<Doc<T>[]> {
    const found = await this.driver.find<Doc<T>>(filter as mongo.Document, options).toArray();
    return found.map((doc) => ({ ...this.upcast(doc), _id: doc._id }));
  }

  /** Only the key and these fields are read. An upcast needs the whole document, so none is applied. */
  select(filter: Filter<T>, fields: string[], options: FindOptions): Promise<Doc<T>[]> {
    return this.cursorOver(filter, fields, options).toArray();
  }

  /** As `select`, for everything that matches, a batch at a time. */
  selectEach(filter: Filter<T>, fields: string[], options: ReadOptions): AsyncIterable<Doc<T>> {
    return this.cursorOver(filter, fields, options);
  }

  async exists(filter: Filter<T>, session?: ClientSession): Promise<boolean> {
    return (await this.select(filter, ['_id'], { limit: 1, session })).length > 0;
  }

  count(filter: Filter<T>, options?: ReadOptions & { limit?: number }): Promise<number> {
    return this.driver.countDocuments(filter as mongo.Document, options);
  }

  async distinct<Field extends keyof T & string>(
    field: Field,
    filter: Filter<T>,
    session?: ClientSession,
  ): Promise<Required<T>[Field][]> {
    const values: unknown[] = await this.driver.distinct(field, filter as mongo.Document, {
      session,
    });
    return values as Required<T>[Field][];
  }

  /** The pipeline must bound its own result. */
  aggregate<Row extends object>(pipeline: mongo.Document[], options?: ReadOptions): Promise<Row[]> {
    return this.driver.aggregate<Row>(pipeline, options).toArray();
  }

  /** As `aggregate`, for a result of any length, a batch at a time. */
  aggregateEach<Row extends object>(
    pipeline: mongo.Document[],
    options: ReadOptions,
  ): AsyncIterable<Row> {
    return this.driver.aggregate<Row>(pipeline, options);
  }

  async page(filter: Filter<T>, ordering: Ordering<T>, request: PageRequest): Promise<Page<T>> {
    const { by, direction } = ordering;
    const conditions: mongo.Document[] = [filter];
    if (request.cursor) {
      const [value, key] = request.cursor;
      const past = direction === 1 ? '$gt' : '$lt';
      conditions.push({
        $or: [{ [by]: { [past]: value } }, { [by]: value, _id: { [past]: key } }],
      });
    }
    const options = { sort: { [by]: direction, _id: direction }, limit: request.limit + 1 };
    const found = await this.driver.find<Doc<T>>({ $and: conditions }, options).toArray();
    const docs = found.slice(0, request.limit);
    const last = found.length > docs.length ? docs.at(-1) : undefined;
    return {
      items: docs.map(({ _id, ...value }) => this.upcast(value as T)),
      nextCursor: last ? encodeCursor(last[by], last._id) : null,
    };
  }

  /** Everything that matches, a page at a time. */
  pages(filter: Filter<T>, by: keyof T & string, limit?: number): AsyncGenerator<T[]> {
    return everyPage((request) => this.page(filter, { by, direction: 1 }, request), limit);
  }

  /** The keys of everything that matches, a batch at a time. */
  async *keys(filter: Filter<T>, sort: FindOptions['sort']): AsyncGenerator<string[]> {
    const options = { projection: { _id: 1 }, sort, batchSize: KEYS_AT_ONCE };
    const cursor = this.driver.find(filter as mongo.Document, options);
    try {
      while (await cursor.hasNext()) yield cursor.readBufferedDocuments().map(({ _id }) => _id);
    } finally {
      await cursor.close();
    }
  }

  async insert(docs: Doc<T>[], session?: ClientSession): Promise<void> {
    if (docs.length > 0) await this.driver.insertMany(docs, { session });
  }

  /** Sets fields, creating the document if need be. */
  async set(key: string, fields: Partial<T>, session?: ClientSession): Promise<void> {
    await this.driver.updateOne(keyed(key), { $set: fields }, { session, upsert: true });
  }

  /** As `set`, in one round trip. */
  async setMany(
    changes: [key: string, fields: Partial<T>][],
    session: ClientSession,
  ): Promise<void> {
    const updates = changes.map(([key, fields]) => ({
      key,
      update: { $set: fields },
      upsert: true,
    }));
    if (updates.length > 0) await this.updateEach(updates, session);
  }

  /**
   * Sets the same fields on each of these that exists, without waiting for a majority. For a note
   * whose loss in a failover only makes harmless work happen again.
   */
  async markEach(keys: string[], fields: Partial<T>): Promise<void> {
    await this.driver.updateMany(
      { _id: { $in: keys } },
      { $set: fields },
      { writeConcern: { w: 1 } },
    );
  }

  /** Stores the value unless the key is taken. Gives what was there before. */
  async insertOnce(key: string, value: T, session?: ClientSession): Promise<T | null> {
    const options = { session, upsert: true, projection: WITHOUT_KEY };
    const earlier = await this.driver.findOneAndUpdate(
      keyed(key),
      { $setOnInsert: value },
      options,
    );
    return earlier && this.upcast(earlier as T);
  }

  /** As `insertOnce`, in one round trip. Gives the keys that were not taken. */
  async insertEachOnce(
    values: [key: string, value: T][],
    session?: ClientSession,
  ): Promise<string[]> {
    if (values.length === 0) return [];
    const operations = values.map(([key, value]) => ({
      updateOne: { filter: keyed(key), update: { $setOnInsert: value }, upsert: true },
    }));
    const { upsertedIds } = await this.driver.bulkWrite(operations, { session });
    return Object.values(upsertedIds).map(String);
  }

  /** Says whether a document matched. */
  async update(
    key: string,
    update: Update<T>,
    { onlyIf, ...options }: WriteOptions<T> = {},
  ): Promise<boolean> {
    const result = await this.driver.updateOne(keyed(key, onlyIf), update, options);
    return result.matchedCount > 0;
  }

  /** As `update`, for one or more keys in one round trip. */
  updateEach(
    updates: ({ key: string; update: Update<T> } & Omit<WriteOptions<T>, 'session'>)[],
    session?: ClientSession,
  ): Promise<{ upsertedCount: number; modifiedCount: number }> {
    const operations = updates.map(({ key, update, onlyIf, upsert }) => ({
      updateOne: { filter: keyed(key, onlyIf), update, upsert },
    }));
    return this.driver.bulkWrite(operations, { session });
  }

  async updateMany(
    filter: Filter<T>,
    update: Update<T>,
    options?: Pick<mongo.UpdateOptions, 'session' | 'arrayFilters'>,
  ): Promise<void> {
    await this.driver.updateMany(filter as mongo.Document, update, options);
  }

  /** Updates the first match, and gives it as it is afterwards. */
  async findAndUpdate(
    filter: Filter<T>,
    update: Update<T>,
    { upsert = false } = {},
  ): Promise<Doc<T> | null> {
    const after = await this.driver.findOneAndUpdate(filter as mongo.Document, update, {
      upsert,
      returnDocument: 'after',
    });
    return after && { ...this.upcast(after as T), _id: after._id };
  }

  /** Says whether there was one to delete. */
  async delete(
    key: string,
    { onlyIf, session }: Omit<WriteOptions<T>, 'upsert'> = {},
  ): Promise<boolean> {
    return (await this.driver.deleteOne(keyed(key, onlyIf), { session })).deletedCount > 0;
  }

  async deleteMany(filter: Filter<T>, session?: ClientSession): Promise<void> {
    await this.driver.deleteMany(filter as mongo.Document, { session });
  }

  private join(query: Query, session: ClientSession | undefined): Promise<T[]> | undefined {
    if (session) return undefined;
    return this.jointReads
      .join(this.driver, query)
      ?.then((found) => (found as T[]).map(this.upcast));
  }

  private cursorOver(
    filter: Filter<T>,
    fields: string[],
    options: ReadOptions,
  ): mongo.FindCursor<Doc<T>> {
    const projection = Object.fromEntries(fields.map((field) => [field, 1]));
    return this.driver.find<Doc<T>>(filter as mongo.Document, { ...options, projection });
  }
}

/** The driver drops undefined fields, so a plain `{_id: undefined}` would match any document. */
export function keyed(key: string, onlyIf?: object): { _id: { $eq: string } } {
  return { ...onlyIf, _id: { $eq: key } };
}
