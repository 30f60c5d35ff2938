import { refuse, type Refused } from '../../domain/refusal.js';
import { runInThread } from '../../platform/thread.js';
import { Turns } from '../../platform/turns.js';
import { phrase } from '../../domain/language/phrase.js';
import type { PdfDocument } from './document.js';

const THREAD_LIMITS = { seconds: 40, heapMegabytes: 512 };
const MAX_WAITING = 16;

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
  const script = new URL('./thread.js', import.meta.url);
  const outcome = await runInThread<Uint8Array>(script, document, THREAD_LIMITS);
  if ('result' in outcome) return outcome.result;
  return refuse(
    'too_large',
    phrase('The PDF takes more than the limit of {limit}.', { limit: outcome.passedLimit }),
  );
}
