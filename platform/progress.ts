import type { Log } from './log.js';

export type OnProgress = (message: string) => void;

const REPORT_EVERY_MS = 2_000;

/**
 * Reports the work's latest message at a fixed interval. Short work reports nothing, frequent
 * messages do not flood the log, and a long step still shows that it is alive.
 */
export async function withPacedProgress<T>(
  onProgress: OnProgress,
  firstMessage: string,
  work: (report: OnProgress) => Promise<T>,
): Promise<T> {
  let latest = firstMessage;
  const timer = setInterval(() => onProgress(latest), REPORT_EVERY_MS);
  try {
    return await work((message) => (latest = message));
  } finally {
    clearInterval(timer);
  }
}

/** Sends startup progress to the log, and to a parent `hotpass start` so that it keeps waiting. */
export function startProgress(log: Log): OnProgress {
  return (progress) => {
    log.info(progress);
    process.send?.({ progress });
  };
}
