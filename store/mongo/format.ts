import { randomBytes } from 'node:crypto';
import type { ClientSession } from 'mongoose';
import { OF_SECRET, type Keyring } from '../../platform/keyring.js';
import { withPacedProgress } from '../../platform/progress.js';
import { UserError } from '../../platform/user-error.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';
import { FORMAT_KEY, formatOf, type FormatRecord } from './format-record.js';
import { createEssentials } from './indexes.js';
import { MIGRATIONS } from './migrations.js';
import { Migrator, type MigratorOptions } from './migrator.js';
import type { Migration } from './migration.js';

/** Lets only a release that can read the stored data open it, and brings it to this release's format. */
export class Format {
  readonly version: number;
  private readonly records: Collection<FormatRecord>;

  constructor(
    private readonly db: Database,
    private readonly migrations: Migration[] = MIGRATIONS,
  ) {
    this.records = db.existingCollection('format');
    this.version = migrations.length + 1;
  }

  /** Makes the database ready for use. Safe to run from several processes at once. */
  async open(options: MigratorOptions): Promise<void> {
    const { db } = this;
    await this.check();
    await db.requireReplicaSet();
    await withPacedProgress(options.onProgress, 'Creating collections and indexes', (onProgress) =>
      db.withLongTimeout(async (unhurried) => {
        await createEssentials(unhurried, db.indexes);
        db.fingerprintKey = await this.adoptKey();
        await new Migrator(unhurried, db.keys, { ...options, onProgress }).migrate(this.migrations);
      }),
    );
  }

  /** Refuses data that this program would damage, and changes nothing. Null for an empty database. */
  async check(session?: ClientSession): Promise<FormatRecord | null> {
    // Look for data first: another process may be starting, and it writes the record before data.
    const hadData = !session && (await this.db.hasAny('locations'));
    const record = await this.records.get(FORMAT_KEY, session);
    if (!record && hadData) {
      throw new UserError(
        'This database has locations but no "format" collection; restore it whole, or use an empty one.',
      );
    }
    if (record && record.version > this.version) {
      throw new UserError(
        `The stored data has format ${formatOf(record)}, which needs a Hotpass that knows format ${record.version}, and this one knows only up to ${this.version}; run the newer Hotpass that wrote it.`,
      );
    }
    for (const key of record?.keys ?? []) fingerprintKeyIn(key, this.db.keys);
    return record;
  }

  /** Notes that the current key is in use, and gives the key for fingerprints. */
  private adoptKey(): Promise<string> {
    const { keys } = this.db;
    return this.db.transaction(async (session) => {
      const record = await this.check(session);
      const [latest] = record?.keys ?? [];
      const secret = latest ? fingerprintKeyIn(latest, keys) : randomBytes(32).toString('hex');
      if (latest?.id === keys.currentId) return secret;
      const others = record?.keys.filter(({ id }) => id !== keys.currentId) ?? [];
      const oldestReader = Math.max(1, ...this.migrations.map((each) => each.oldestReader));
      const adopted = {
        ...(!record && { version: oldestReader, migratedTo: this.version }),
        keys: [{ id: keys.currentId, fingerprintKey: keys.seal(secret) }, ...others],
        keyChangedAt: Date.now(),
      };
      await this.records.set(FORMAT_KEY, adopted, session);
      return secret;
    });
  }

  /** False if the current key has changed again since the record was read. */
  retireOlderKeys({ keys, keyChangedAt }: FormatRecord): Promise<boolean> {
    return this.records.update(
      FORMAT_KEY,
      { $set: { keys: keys.slice(0, 1) } },
      { onlyIf: { keyChangedAt } },
    );
  }
}

function fingerprintKeyIn(key: FormatRecord['keys'][number], keys: Keyring): string {
  try {
    return String(keys.unseal(key.fingerprintKey));
  } catch (cause) {
    if (cause instanceof UserError) throw cause;
    throw new UserError(
      key.id === OF_SECRET
        ? 'HOTPASS_SECRET is not the one that encrypted the stored data; put that back, or add it to the end of HOTPASS_ENCRYPTION_KEYS as secret:VALUE.'
        : `The key "${key.id}" in HOTPASS_ENCRYPTION_KEYS is not the one that encrypted the stored data.`,
      { cause },
    );
  }
}

/**
 * For the transaction that first stores an organisation or a payment account. The release of format
 * 1 knows neither, and would take their guests' money with the environment's keys.
 */
export async function shutOutFormat1(db: Database, session: ClientSession): Promise<void> {
  const onlyIf = { version: 1 };
  await db
    .existingCollection<FormatRecord>('format')
    .update(FORMAT_KEY, { $set: { version: 2 } }, { onlyIf, session });
}
