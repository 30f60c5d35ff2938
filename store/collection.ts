import type { ClientSession, Model, QueryFilter } from 'mongoose';
import { decodeCursor, encodeCursor, type Page, type PageRequest } from './page.js';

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

/** Reads give plain domain values, and every one of them has a bound. */
export class Collection<T extends object> {
  constructor(readonly model: Model<Doc<T>>) {}

  get(key: string, session?: ClientSession): Promise<T | null> {
    return this.model.findById(key, WITHOUT_KEY, { session }).lean<T>().exec();
  }

  getMany(keys: string[], session?: ClientSession): Promise<T[]> {
    if (keys.length === 0) return Promise.resolve([]);
    return this.model.find({}, WITHOUT_KEY, { session }).in('_id', keys).lean<T[]>().exec();
  }

  find(filter: Filter<T>, options: FindOptions): Promise<T[]> {
    return this.model.find(filter, WITHOUT_KEY, options).lean<T[]>().exec();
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
      items: docs.map(({ _id, ...value }) => value as T),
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

  async insert(docs: Doc<T>[], session?: ClientSession): Promise<void> {
    if (docs.length > 0) await this.model.insertMany(docs, { session, lean: true });
  }

  /** Sets fields, creating the document if need be. */
  async set(key: string, fields: Partial<T>, session?: ClientSession): Promise<void> {
    await this.model.updateOne({}, {}, { session, upsert: true }).where('_id', key).set(fields);
  }

  /** Stores the value unless the key is taken. Gives what was there before. */
  insertOnce(key: string, value: T, session?: ClientSession): Promise<T | null> {
    return this.model
      .findByIdAndUpdate(
        key,
        { $setOnInsert: value },
        { session, upsert: true, projection: WITHOUT_KEY },
      )
      .lean<T>()
      .exec();
  }
}
