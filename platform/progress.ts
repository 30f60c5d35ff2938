import type { Log } from './log.js';

export type OnProgress = (message: string) => void;

const REPORT_EVERY_MS = 2_000;

/**
 * Passes the work's latest message on at a steady pace. Quick work says nothing, a busy one floods
 * no log, and one long step still shows that it is alive.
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

/** To a starting role's log, and to a supervising `hotpass start`, which then keeps waiting. */
export function startProgress(log: Log): OnProgress {
  return (progress) => {
    log.info(progress);
    process.send?.({ progress });
  };
}
