import { FILL_JOURNAL } from '../books/fill-journal.js';
import type { Migration } from './migration.js';

/** The first takes format 1 to 2. Add to the end, and never change one that was released. */
export const MIGRATIONS: Migration[] = [FILL_JOURNAL];
