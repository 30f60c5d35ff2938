import { parentPort, workerData } from 'node:worker_threads';
import type { PdfDocument } from './document.js';
import { drawPdf } from './draw.js';

parentPort?.postMessage(await drawPdf(workerData as PdfDocument));
