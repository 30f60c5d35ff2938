import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Menu } from '../../domain/menu/menu.js';
import { refuse, type Refused } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import type { ExportFormat } from '../../importers/menu/export/write-export.js';
import type { ImportOptions, ImportPlan } from '../../importers/menu/plan-import.js';
import type { StockImportJob, StockImportPlan } from '../../importers/stock/plan-import.js';
import { Turns } from '../../platform/turns.js';

export interface ImportJob {
  bytes: Uint8Array;
  menu: Menu;
  options: ImportOptions;
}

export interface ExportJob {
  menu: Menu;
  currency: string;
  format: ExportFormat;
}

const MAX_SECONDS = 20;
const MAX_HEAP_MB = 1024;
const PASSED_LIMITS = new Map([
  ['ABORT_ERR', `${MAX_SECONDS} seconds`],
  ['ERR_WORKER_OUT_OF_MEMORY', `${MAX_HEAP_MB} MB of memory`],
]);

const turns = new Turns();

export function planInThread(job: ImportJob): Promise<ImportPlan | Refused> {
  return inThread('./import-thread.js', job);
}

export function planStockInThread(job: StockImportJob): Promise<StockImportPlan | Refused> {
  return inThread('./stock-thread.js', job);
}

export function exportInThread(job: ExportJob): Promise<Uint8Array | Refused> {
  return inThread('./export-thread.js', job);
}

/** A large file takes seconds, and orders must not wait. One at a time bounds the memory. */
function inThread<Result>(script: string, job: object): Promise<Result | Refused> {
  return turns.take('thread', async () => {
    const thread = new Worker(new URL(script, import.meta.url), {
      workerData: job,
      resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
    });
    try {
      const signal = AbortSignal.timeout(MAX_SECONDS * SECOND);
      const [result] = (await once(thread, 'message', { signal })) as [Result];
      return result;
    } catch (error) {
      const limit =
        error instanceof Error && 'code' in error && PASSED_LIMITS.get(String(error.code));
      if (!limit) throw error;
      return refuse('too_large', `The file takes more than the limit of ${limit}.`);
    } finally {
      await thread.terminate();
    }
  });
}
