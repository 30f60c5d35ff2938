import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { phrase, type Phrase } from '../domain/language/phrase.js';

export interface ThreadLimits {
  seconds: number;
  heapMegabytes: number;
}

/** The script's first message, or the limit that it exceeded, such as "20 seconds". */
export type ThreadOutcome<Result> = { result: Result } | { passedLimit: Phrase };

export async function runInThread<Result>(
  script: URL,
  workerData: object,
  { seconds, heapMegabytes }: ThreadLimits,
): Promise<ThreadOutcome<Result>> {
  const thread = new Worker(script, {
    workerData,
    resourceLimits: { maxOldGenerationSizeMb: heapMegabytes },
  });
  try {
    const signal = AbortSignal.timeout(seconds * 1000);
    const [result] = (await once(thread, 'message', { signal })) as [Result];
    return { result };
  } catch (error) {
    const code = error instanceof Error && 'code' in error && error.code;
    if (code === 'ABORT_ERR') return { passedLimit: phrase('{seconds} seconds', { seconds }) };
    if (code === 'ERR_WORKER_OUT_OF_MEMORY')
      return { passedLimit: phrase('{megabytes} MB of memory', { megabytes: heapMegabytes }) };
    throw error;
  } finally {
    await thread.terminate();
  }
}
