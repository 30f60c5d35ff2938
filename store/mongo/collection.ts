import type { ClientSession, Model, mongo, QueryFilter } from 'mongoose';
import { decodeCursor, encodeCursor, type Page, type PageRequest } from '../../platform/page.js';
import { upcastFor } from './upcasts.js';

type Doc<T> = T & { _id: string };
export type Filter<T> = QueryFilter<Doc<T>>;

export interface FindOptions {
  limit: number;
  sort?: Record<string, 1 | -1>;
  session?: ClientSession;
}

export interface Ordering<T> {
  by: keyof T & string;
  direction: 1 | -1;
}

const WITHOUT_KEY = { _id: 0 };
const KEYS_AT_ONCE = 1000;

/** Reads give plain domain values in today's shape, and every one of them has a bound. */
export class Collection<T extends object> {
  /** The driver's own. With no schema to cast by, Mongoose would only copy each document. */
  private readonly plain: mongo.Collection<{ _id: string }>;
  private readonly upcast: (written: T) => T;

  constructor(readonly model: Model<Doc<T>>) {
    this.plain = model.db.getClient().db(model.db.name).collection(model.modelName);
    this.upcast = upcastFor(model.modelName);
  }

  async get(key: string, session?: ClientSession): Promise<T | null> {
    const found = await this.plain.findOne<T>(keyed(key), { projection: WITHOUT_KEY, session });
    return found && this.upcast(found);
  }

  async getMany(keys: string[], session?: ClientSession): Promise<T[]> {
    if (keys.length === 0) return [];
    const options = { projection: WITHOUT_KEY, session };
    return (await this.plain.find<T>({ _id: { $in: keys } }, options).toArray()).map(this.upcast);
  }

  async find(filter: Filter<T>, options: FindOptions): Promise<T[]> {
    const found = await this.plain
      .find<T>(filter as mongo.Document, { projection: WITHOUT_KEY, ...options })
      .toArray();
    return found.map(this.upcast);
  }

  async page(filter: Filter<T>, ordering: Ordering<T>, request: PageRequest): Promise<Page<T>> {
    const { by, direction } = ordering;
    const query = this.model.find(filter).sort({ [by]: direction, _id: direction });
    if (request.cursor) {
      const [value, key] = request.cursor;
      const past = direction === 1 ? '$gt' : '$lt';
      query.where({ $or: [{ [by]: { [past]: value } }, { [by]: value, _id: { [past]: key } }] });
    }
    const found = await query.limit(request.limit + 1).lean<Doc<T>[]>();
    const docs = found.slice(0, request.limit);
    const last = found.length > docs.length ? docs.at(-1) : undefined;
    return {
      items: docs.map(({ _id, ...value }) => this.upcast(value as T)),
      nextCursor: last ? encodeCursor(last[by], last._id) : null,
    };
  }

  /** Everything that matches, a page at a time. */
  async *pages(filter: Filter<T>, by: keyof T & string, limit = 200): AsyncGenerator<T[]> {
    let cursor: PageRequest['cursor'];
    do {
      const page = await this.page(filter, { by, direction: 1 }, { limit, cursor });
      yield page.items;
      cursor = page.nextCursor === null ? undefined : decodeCursor(page.nextCursor);
    } while (cursor);
  }

  /** The keys of everything that matches, a batch at a time. */
  async *keys(filter: Filter<T>, sort: FindOptions['sort']): AsyncGenerator<string[]> {
    const options = { projection: { _id: 1 }, sort, batchSize: KEYS_AT_ONCE };
    const cursor = this.plain.find(filter as mongo.Document, options);
    try {
      while (await cursor.hasNext()) yield cursor.readBufferedDocuments().map(({ _id }) => _id);
    } finally {
      await cursor.close();
    }
  }

  async insert(docs: Doc<T>[], session?: ClientSession): Promise<void> {
    if (docs.length > 0) await this.plain.insertMany(docs, { session });
  }

  /** Sets fields, creating the document if need be. */
  async set(key: string, fields: Partial<T>, session?: ClientSession): Promise<void> {
    await this.plain.updateOne(keyed(key), { $set: fields }, { session, upsert: true });
  }

  /** As `set`, in one round trip. */
  async setMany(
    changes: [key: string, fields: Partial<T>][],
    session: ClientSession,
  ): Promise<void> {
    const updates = changes.map(([key, fields]) => ({
      updateOne: { filter: keyed(key), update: { $set: fields }, upsert: true },
    }));
    await this.plain.bulkWrite(updates, { session });
  }

  /** Sets the same fields on each of these that exists. */
  async setWhereKnown(keys: string[], fields: Partial<T>): Promise<void> {
    await this.plain.updateMany({ _id: { $in: keys } }, { $set: fields });
  }

  /** Stores the value unless the key is taken. Gives what was there before. */
  async insertOnce(key: string, value: T, session?: ClientSession): Promise<T | null> {
    const options = { session, upsert: true, projection: WITHOUT_KEY };
    const earlier = await this.plain.findOneAndUpdate(keyed(key), { $setOnInsert: value }, options);
    return earlier && this.upcast(earlier as T);
  }
}

/** The driver drops what is undefined, so a plain `{_id: key}` could come to match anything. */
function keyed(key: string): { _id: { $eq: string } } {
  return { _id: { $eq: key } };
}
