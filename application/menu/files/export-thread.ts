import { parentPort, workerData } from 'node:worker_threads';
import { writeExport } from '../../../importers/menu/export/write-export.js';
import type { ExportJob } from './threads.js';

const { menu, currency, format } = workerData as ExportJob;
parentPort?.postMessage(await writeExport(menu, currency, format));
