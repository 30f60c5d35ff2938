import type { Audit } from './audit.js';
import type { Database } from './database.js';

export class Webhooks {
  constructor(
    readonly db: Database,
    readonly audit: Audit,
  ) {}
}
