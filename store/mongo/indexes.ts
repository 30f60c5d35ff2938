import type { mongo } from 'mongoose';

/** By collection. */
export type DeclaredIndexes = Map<string, mongo.IndexDescription[]>;

export interface MissingIndexes {
  collection: string;
  indexes: mongo.IndexDescription[];
}

/** An index over fewer documents than this is built in a moment. */
const SMALL_COLLECTION = 10_000;

/**
 * Creates what a role cannot start without: collections, unique indexes, and whatever is quick.
 * Other indexes only make queries faster, and a worker builds them while the roles serve.
 */
export async function createEssentials(db: mongo.Db, declared: DeclaredIndexes): Promise<void> {
  const existing = await collectionNames(db);
  const absent = [...declared.keys()].filter((name) => !existing.has(name));
  await Promise.all(absent.map((name) => db.createCollection(name)));
  await Promise.all(
    (await missingIndexes(db, declared)).map(async ({ collection, indexes }) => {
      const isSmall = (await db.collection(collection).estimatedDocumentCount()) < SMALL_COLLECTION;
      const essential = indexes.filter(({ unique }) => isSmall || unique);
      if (essential.length > 0) await db.collection(collection).createIndexes(essential);
    }),
  );
}

/** An index still being built is not missing: MongoDB finishes it even if its client is gone. */
export async function missingIndexes(
  db: mongo.Db,
  declared: DeclaredIndexes,
): Promise<MissingIndexes[]> {
  const found = await Promise.all(
    [...declared].map(async ([collection, wanted]) => {
      const present = wanted.length > 0 ? await db.collection(collection).indexes() : [];
      const indexes = wanted.filter((index) => !present.some((each) => isSame(index, each)));
      return { collection, indexes };
    }),
  );
  return found.filter(({ indexes }) => indexes.length > 0);
}

function isSame({ key, ...options }: mongo.IndexDescription, present: mongo.Document): boolean {
  return (
    JSON.stringify(key) === JSON.stringify(present.key) &&
    Object.entries(options).every(
      ([name, value]) => JSON.stringify(value) === JSON.stringify(present[name]),
    )
  );
}

async function collectionNames(db: mongo.Db): Promise<Set<string>> {
  const collections = await db.listCollections({}, { nameOnly: true }).toArray();
  return new Set(collections.map(({ name }) => name));
}
