import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { refuse, type Refused } from '../../domain/refusal.js';
import { SECOND } from '../../domain/time.js';
import { Turns } from '../../platform/turns.js';
import type { PdfDocument } from './document.js';

const MAX_SECONDS = 40;
const MAX_HEAP_MB = 512;
const MAX_WAITING = 16;
const PASSED_LIMITS = new Map([
  ['ABORT_ERR', `${MAX_SECONDS} seconds`],
  ['ERR_WORKER_OUT_OF_MEMORY', `${MAX_HEAP_MB} MB of memory`],
]);

const turns = new Turns();
let waiting = 0;

/**
 * Unpacking fonts and shaping text must not hold up orders, so each document has a thread, and the
 * fonts' memory goes with it. One at a time leaves the other cores alone.
 */
export async function renderPdf(document: PdfDocument): Promise<Uint8Array | Refused> {
  if (waiting >= MAX_WAITING)
    return refuse('unavailable', 'Too many PDFs are being made. Try again shortly.');
  waiting += 1;
  try {
    return await turns.take('thread', () => inThread(document));
  } finally {
    waiting -= 1;
  }
}

async function inThread(document: PdfDocument): Promise<Uint8Array | Refused> {
  const thread = new Worker(new URL('./thread.js', import.meta.url), {
    workerData: document,
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
  });
  try {
    const signal = AbortSignal.timeout(MAX_SECONDS * SECOND);
    const [bytes] = (await once(thread, 'message', { signal })) as [Uint8Array];
    return bytes;
  } catch (error) {
    const limit =
      error instanceof Error && 'code' in error && PASSED_LIMITS.get(String(error.code));
    if (!limit) throw error;
    return refuse('too_large', `The PDF takes more than the limit of ${limit}.`);
  } finally {
    await thread.terminate();
  }
}
