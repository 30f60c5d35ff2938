import { parentPort, workerData } from 'node:worker_threads';
import { appendBatch } from '../../importers/books/piles.js';
import { readHistory, type HistoryOptions } from '../../importers/books/read-history.js';

export interface ReadJob {
  file: string;
  folder: string;
  /** Where the orders go, in batches. */
  output: string;
  options: HistoryOptions;
}

const job = workerData as ReadJob;
parentPort?.postMessage(
  await readHistory(job, job.options, (orders) => appendBatch(job.output, orders)),
);
