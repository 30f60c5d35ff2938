import type { mongo } from 'mongoose';

export const FORMAT_KEY = 'format';

/** The one record that says how everything else is stored. */
export interface FormatRecord {
  /**
   * The oldest format whose release may open the data. It keeps this name because the first release
   * reads no other field, and refuses a higher number than its own.
   */
  version: number;
  /** The format that the data has. Missing where the first release made the record. */
  migratedTo?: number;
  /** Held by the one process that is migrating. */
  lease?: { holder: string; until: Date };
  /** How far the next migration has come, by collection. */
  migration?: {
    progress: string;
    passes: Record<string, { lastKey: mongo.InferIdType<mongo.Document>; done: number }>;
  };
  /**
   * Every key that stored data may need, the current one first. Each encrypts the same fingerprint
   * key, so fingerprints survive a rotation. Decrypting it also verifies a configured key.
   */
  keys: { id: string; fingerprintKey: string }[];
  keyChangedAt: number;
}

export function formatOf({ migratedTo, version }: FormatRecord): number {
  return migratedTo ?? version;
}
