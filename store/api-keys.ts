import type { Audit } from './audit.js';
import type { Database } from './database.js';

export class ApiKeys {
  constructor(
    readonly db: Database,
    readonly audit: Audit,
  ) {}
}
