import { parentPort, workerData } from 'node:worker_threads';
import { translatorFor } from '../../domain/language/catalogues.js';
import { appendBatch } from '../../importers/books/piles.js';
import { readHistory, type HistoryOptions } from '../../importers/books/read-history.js';

export interface ReadJob {
  file: string;
  folder: string;
  /** Where the orders go, in batches. */
  output: string;
  options: HistoryOptions;
  language: string;
}

const job = workerData as ReadJob;
const t = translatorFor(job.language);
parentPort?.postMessage(
  await readHistory(job, job.options, (orders) => appendBatch(job.output, orders), t),
);
