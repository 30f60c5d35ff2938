import type { Database } from './database.js';

/**
 * Takes the data from one format to the next. It may be cut short and run again, or run in several
 * processes at once, and the release before it goes on serving meanwhile.
 */
export type Migration = (db: Database) => Promise<void>;

/** The first takes format 1 to 2. Add to the end, and never change one that was released. */
export const MIGRATIONS: Migration[] = [];
