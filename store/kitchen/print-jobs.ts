import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Copy, Printout } from '../../domain/kitchen/printout.js';

/** A printout that went to a printer. It may be on paper even if the printer never said so. */
export interface PrintJob {
  /** For a ticket, the order's revision when the first copy was sent. */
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

  /** Notes that a copy is about to be sent, and gives it. Null if no more may come out. */
  async beginCopy({
    id,
    revision = 0,
    paper,
    reprint,
    opensDrawer,
  }: Printout): Promise<Copy | null> {
    const earlier = await this.jobs.insertOnce(id, { revision, isPrinted: false });
    if (!earlier) return { paper, opensDrawer };
    return earlier.isPrinted || !reprint ? null : { paper: reprint };
  }

  async finish(id: string): Promise<void> {
    await this.jobs.update(id, { $set: { isPrinted: true } });
  }
}
