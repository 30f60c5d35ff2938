import { setTimeout as delay } from 'node:timers/promises';
import type { mongo } from 'mongoose';
import { assert } from '../../domain/assert.js';
import { SECOND } from '../../domain/time.js';
import type { Keyring } from '../../platform/keyring.js';
import type { OnProgress } from '../../platform/progress.js';
import { UserError } from '../../platform/user-error.js';
import { FORMAT_KEY, formatOf, type FormatRecord } from './format-record.js';
import { newId } from './ids.js';
import type { BatchWork, Migration } from './migration.js';

export interface MigratorOptions {
  onProgress: OnProgress;
  /** How long a killed process keeps the others waiting. */
  leaseMs?: number;
}

/** Small enough for the eight seconds that MongoDB gives a transaction. */
const BATCH_SIZE = 500;
const LEASE_MS = 20 * SECOND;
const ASK_EVERY_MS = SECOND / 2;

class LeaseLost extends Error {}

/**
 * Runs the migrations that are due, in one process at a time. A checkpoint is written only while
 * this process holds the lease, so one that stalled and lost the lease commits no more batches.
 */
export class Migrator {
  private readonly holder = newId();
  private readonly records: mongo.Collection<FormatRecord & { _id: string }>;
  private readonly leaseMs: number;

  constructor(
    private readonly db: mongo.Db,
    private readonly keys: Keyring,
    private readonly options: MigratorOptions,
  ) {
    this.records = db.collection('format');
    this.leaseMs = options.leaseMs ?? LEASE_MS;
  }

  /** Resolves once the data has the last migration's format, whichever process brought it there. */
  async migrate(migrations: Migration[]): Promise<void> {
    for (;;) {
      const record = await this.read();
      const from = formatOf(record);
      const migration = migrations[from - 1];
      if (!migration) return;
      if (await this.takeLease(from)) await this.runUnderLease(migration, from + 1);
      else {
        const doing = record.migration?.progress ?? migration.summary;
        this.options.onProgress(`Another process is migrating: ${doing}`);
        await delay(ASK_EVERY_MS);
      }
    }
  }

  private async runUnderLease(migration: Migration, to: number): Promise<void> {
    const { db, keys } = this;
    const title = `${migration.summary} (format ${to})`;
    // The next tick retries a failed renewal. If the lease is lost, the next `note` throws.
    const renew = (): void => void this.note([this.extension()]).catch(() => undefined);
    const renewing = setInterval(renew, this.leaseMs / 4);
    try {
      this.options.onProgress(title);
      // Raise `version` first, so that a release that is too old cannot open half-migrated data.
      await this.note({ $max: { version: migration.oldestReader }, $set: { migratedTo: to - 1 } });
      await migration.run({
        db,
        keys,
        forEachBatch: (collection, work) => this.forEachBatch(title, collection, work),
      });
      await this.note({ $set: { migratedTo: to }, $unset: { lease: '', migration: '' } });
    } catch (cause) {
      if (cause instanceof LeaseLost) return;
      // Releasing the lease only saves the next process a wait, since the lease also expires.
      await this.note({ $unset: { lease: '' } }).catch(() => undefined);
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new UserError(
        `The migration to format ${to} stopped (${reason}); the next start goes on from there.`,
        { cause },
      );
    } finally {
      clearInterval(renewing);
    }
  }

  private async forEachBatch(title: string, name: string, work: BatchWork): Promise<void> {
    const collection = this.db.collection(name);
    const total = await collection.estimatedDocumentCount();

    /** Gives the progress, or null when no document is left. */
    const nextBatch = async (session: mongo.ClientSession): Promise<string | null> => {
      const before = (await this.read(session)).migration?.passes[name];
      const rest = before ? { _id: { $gt: before.lastKey } } : {};
      const documents = await collection
        .find(rest, { sort: { _id: 1 }, limit: BATCH_SIZE, session })
        .toArray();
      const last = documents.at(-1);
      if (!last) return null;
      const pass = { lastKey: last._id, done: (before?.done ?? 0) + documents.length };
      const progress = `${title}: ${pass.done} of about ${total} in ${name}`;
      // Checkpoint first, so that a lease renewal waits for this transaction and cannot abort it.
      const noted = { [`migration.passes.${name}`]: pass, 'migration.progress': progress };
      await this.note({ $set: noted }, session);
      await work(documents, session);
      return progress;
    };

    for (;;) {
      const progress = await this.db.client.withSession((session) =>
        session.withTransaction(nextBatch, { readConcern: { level: 'snapshot' } }),
      );
      if (progress === null) return;
      this.options.onProgress(progress);
    }
  }

  /** The lease expires by MongoDB's clock, on which all processes agree. */
  private async takeLease(from: number): Promise<boolean> {
    const isStillDue = { $eq: [{ $ifNull: ['$migratedTo', '$version'] }, from] };
    const isFree = { $lt: ['$lease.until', '$$NOW'] };
    const { matchedCount } = await this.records.updateOne(
      { _id: FORMAT_KEY, $expr: { $and: [isStillDue, isFree] } },
      [this.extension()],
    );
    return matchedCount > 0;
  }

  private extension(): mongo.Document {
    const holder = { $literal: this.holder };
    return { $set: { lease: { holder, until: { $add: ['$$NOW', this.leaseMs] } } } };
  }

  private async note(update: mongo.Document, session?: mongo.ClientSession): Promise<void> {
    const held = { _id: FORMAT_KEY, 'lease.holder': this.holder };
    const { matchedCount } = await this.records.updateOne(held, update, { session });
    if (matchedCount === 0) throw new LeaseLost('Another process has taken the migration over.');
  }

  private async read(session?: mongo.ClientSession): Promise<FormatRecord> {
    const record = await this.records.findOne({ _id: FORMAT_KEY }, { session });
    assert(record, 'the format record is stored before any migration');
    return record;
  }
}
