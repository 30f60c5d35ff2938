import type { Collection } from './collection.js';
import type { Database } from './database.js';

type PrintState = 'sent' | 'printed';

export class PrintJobs {
  private readonly jobs: Collection<{ state: PrintState }>;

  constructor(db: Database) {
    this.jobs = db.collection('print_jobs');
  }

  async stateOf(id: string): Promise<PrintState | null> {
    return (await this.jobs.get(id))?.state ?? null;
  }

  set(id: string, state: PrintState): Promise<void> {
    return this.jobs.set(id, { state });
  }
}
