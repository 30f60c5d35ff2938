import { once } from 'node:events';

/** A role that is up: the API, the gateway or the worker. */
export interface Role {
  /** Rejects if the role breaks down while it runs. */
  failure?: Promise<unknown>;
  /** Finishes the work under way, and closes every connection. */
  stop(): Promise<void>;
}

/** Tells a supervising `hotpass start` that the role is ready, and drains it on a signal. */
export async function runUntilSignalled(start: () => Promise<Role>): Promise<void> {
  // Listen before starting: a container's PID 1 ignores any signal that it has no handler for.
  const signalled = [once(process, 'SIGTERM'), once(process, 'SIGINT')];
  const role = await start();
  process.send?.('ready');
  await Promise.race(role.failure ? [...signalled, role.failure] : signalled);
  await role.stop();
}
