import { mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { dayOf } from '../../domain/calendar.js';
import { HISTORY_LIMITS, type ImportedOrder } from '../../domain/books/past-sales/past-sales.js';
import { matcherFor } from '../../domain/books/past-sales/match.js';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { readBatches } from '../../importers/books/piles.js';
import type { HistoryFile } from '../../importers/books/file-tally.js';
import type { HistoryOptions } from '../../importers/books/read-history.js';
import { refuseSize } from '../../importers/table/limits.js';
import { runInThread } from '../../platform/thread.js';
import { Turns } from '../../platform/turns.js';
import { phrase } from '../../domain/language/phrase.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import type { ReadJob } from './read-thread.js';

interface Upload {
  bytes: AsyncIterable<Uint8Array>;
  options: Omit<HistoryOptions, 'currency' | 'today' | 'location'>;
  dryRun: boolean;
}

/** A text file needs little of this heap, but a workbook is loaded into memory whole. */
const THREAD_LIMITS = { seconds: 240, heapMegabytes: 1024 };

const turns = new Turns();

/** The file waits on disk, and nothing is stored until all of it has been read. */
export const importPastSales = useCase(
  atLocation('manage_location'),
  async ({ location, by, t }, { store }, { bytes, options, dryRun }: Upload) => {
    const { currency, timeZone, tax } = location;
    const percents = [tax, ...(tax.rates ?? [])].map(({ percent }) => percent);
    const folder = await mkdtemp(path.join(tmpdir(), 'hotpass-history-'));
    const job = {
      folder,
      file: path.join(folder, 'upload'),
      output: path.join(folder, 'orders'),
      options: {
        ...options,
        currency,
        today: dayOf(Date.now(), timeZone),
        location: { included: tax.included, percents },
      },
      language: t.language,
    };
    try {
      const read = (await receive(bytes, job.file)) ?? (await readInThread(job));
      if (isRefused(read)) return read;
      const saved = dryRun
        ? { added: 0, replaced: 0 }
        : await store.pastSales.save(location, readBatches<ImportedOrder>(job.output), by);

      const { names, ...figures } = read;
      const match = matcherFor(await store.menus.get(location.id));
      const unmatched = new Set(names.filter((name) => !match(name)).map(({ name }) => name));
      return {
        ...figures,
        ...saved,
        currency,
        unmatched: [...unmatched].slice(0, HISTORY_LIMITS.listed),
      };
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  },
);

/** Drains an oversized upload to its end, or the client would never read the refusal. */
async function receive(bytes: AsyncIterable<Uint8Array>, file: string): Promise<Refused | null> {
  const handle = await open(file, 'w');
  let size = 0;
  try {
    for await (const chunk of bytes) {
      size += chunk.length;
      if (size <= HISTORY_LIMITS.fileBytes) await handle.appendFile(chunk);
    }
  } catch (error) {
    if (codeOf(error) !== 'ECONNRESET') throw error;
    return refuse('invalid_request', 'The file did not arrive whole; send it again.');
  } finally {
    await handle.close();
  }
  return size > HISTORY_LIMITS.fileBytes ? refuseSize('fileBytes', HISTORY_LIMITS.fileBytes) : null;
}

/** Parses in a worker thread, so as not to block orders. One file at a time bounds the memory. */
async function readInThread(job: ReadJob): Promise<HistoryFile | Refused> {
  const script = new URL('./read-thread.js', import.meta.url);
  const outcome = await turns.take('thread', () =>
    runInThread<HistoryFile | Refused>(script, job, THREAD_LIMITS),
  );
  if ('result' in outcome) return outcome.result;
  return refuse(
    'too_large',
    phrase('The file takes more than the limit of {limit}; split it by date.', {
      limit: outcome.passedLimit,
    }),
  );
}

function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}
