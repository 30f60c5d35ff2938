import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';

/** A slip that went to a printer. It may be on paper even if the printer never said so. */
export interface PrintJob {
  /** The order's revision when the first copy was sent. */
  revision: number;
  isPrinted: boolean;
}

export class PrintJobs {
  private readonly jobs: Collection<PrintJob>;

  constructor(db: Database) {
    this.jobs = db.collection('print_jobs');
  }

  get(id: string): Promise<PrintJob | null> {
    return this.jobs.get(id);
  }

  /** Notes that a copy is about to be sent. Gives the job, if one was sent before. */
  begin(id: string, revision: number): Promise<PrintJob | null> {
    return this.jobs.insertOnce(id, { revision, isPrinted: false });
  }

  async finish(id: string): Promise<void> {
    await this.jobs.update(id, { $set: { isPrinted: true } });
  }
}
