import { parentPort, workerData } from 'node:worker_threads';
import { translatorFor } from '../../../domain/language/catalogues.js';
import { planImport } from '../../../importers/menu/plan-import.js';
import type { ImportJob } from './threads.js';
import { validateEntry } from './validate-entry.js';

const { bytes, menu, options, language } = workerData as ImportJob;
parentPort?.postMessage(
  await planImport(bytes, menu, options, validateEntry, translatorFor(language)),
);
