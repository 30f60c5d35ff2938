import { setTimeout as delay } from 'node:timers/promises';

/** Repeats a check until it passes, and throws its last failure at the deadline. */
export async function eventually<T>(check: () => T | Promise<T>, withinMs = 45_000): Promise<T> {
  const deadline = Date.now() + withinMs;
  for (let pauseMs = 30; ; pauseMs = Math.min(pauseMs * 1.3, 200)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await delay(pauseMs);
  }
}

/** Something to wait for, which the test lets happen. */
export function gate() {
  let resolve;
  const promise = new Promise<void>((done) => (resolve = done));
  return { promise, resolve };
}
