import type { Database } from './database.js';

export class History {
  constructor(readonly db: Database) {}
}
