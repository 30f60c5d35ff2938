import type { mongo } from 'mongoose';
import type { Keyring } from '../../platform/keyring.js';

/**
 * Takes the data from one format to the next, while the release before it goes on serving. It uses
 * MongoDB's driver and not the store, whose code will change after the migration is released.
 */
export interface Migration {
  /** Shown as progress, such as "Fill the journal". */
  summary: string;
  /** The oldest format whose release can still read and write the data. Raising it ends rollback. */
  oldestReader: number;
  /** If it is cut short it runs again, so all but `forEachBatch` must be safe to repeat. */
  run(tools: MigrationTools): Promise<void>;
}

export interface MigrationTools {
  /** On a connection with no short timeout. */
  db: mongo.Db;
  keys: Keyring;
  /**
   * Gives each document of a collection to `work` exactly once. Each batch commits in one
   * transaction with its checkpoint. A migration makes at most one pass over a collection.
   */
  forEachBatch: (collection: string, work: BatchWork) => Promise<void>;
}

export type BatchWork = (
  documents: mongo.WithId<mongo.Document>[],
  session: mongo.ClientSession,
) => Promise<unknown>;
