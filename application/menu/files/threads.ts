import { phrase } from '../../../domain/language/phrase.js';
import type { Menu } from '../../../domain/menu/menu.js';
import { refuse, type Refused } from '../../../domain/refusal.js';
import type { ExportFormat } from '../../../importers/menu/export/write-export.js';
import type { ImportOptions, ImportPlan } from '../../../importers/menu/plan-import.js';
import type { StockImportJob, StockImportPlan } from '../../../importers/stock/plan-import.js';
import { runInThread } from '../../../platform/thread.js';
import { Turns } from '../../../platform/turns.js';

export interface ImportJob {
  bytes: Uint8Array;
  menu: Menu;
  options: ImportOptions;
  language: string;
}

export interface StockJob extends StockImportJob {
  language: string;
}

export interface ExportJob {
  menu: Menu;
  currency: string;
  format: ExportFormat;
}

const THREAD_LIMITS = { seconds: 20, heapMegabytes: 1024 };

const turns = new Turns();

export function planInThread(job: ImportJob): Promise<ImportPlan | Refused> {
  return inThread(new URL('./import-thread.js', import.meta.url), job);
}

export function planStockInThread(job: StockJob): Promise<StockImportPlan | Refused> {
  return inThread(new URL('./stock-thread.js', import.meta.url), job);
}

export function exportInThread(job: ExportJob): Promise<Uint8Array | Refused> {
  return inThread(new URL('./export-thread.js', import.meta.url), job);
}

/** A worker thread keeps a large file from blocking orders. One at a time bounds the memory. */
export async function inThread<Result>(script: URL, job: object): Promise<Result | Refused> {
  const outcome = await turns.take('thread', () => runInThread<Result>(script, job, THREAD_LIMITS));
  if ('result' in outcome) return outcome.result;
  return refuse(
    'too_large',
    phrase('The file takes more than the limit of {limit}.', { limit: outcome.passedLimit }),
  );
}
