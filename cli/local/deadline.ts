import { setTimeout as delay } from 'node:timers/promises';

const POLL_MS = 50;

/** Whether the work finished in time. Its failure is passed on. */
export async function finishesWithin(limitMs: number, work: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, limitMs, false);
  });
  try {
    return await Promise.race([work.then(() => true), late]);
  } finally {
    clearTimeout(timer);
  }
}

/** Repeats an attempt until it succeeds, or throws its last failure once the signal has aborted. */
export async function keepTrying(signal: AbortSignal, attempt: () => Promise<void>): Promise<void> {
  for (;;) {
    try {
      await attempt();
      return;
    } catch (error) {
      if (signal.aborted) throw error;
    }
    await delay(POLL_MS);
  }
}
