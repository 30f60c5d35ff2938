import { constants } from 'node:os';
import { UserError } from '../platform/user-error.js';

export class Interrupted extends UserError {
  /** What a shell reports for a program that the signal ended. */
  readonly exitCode: number;

  constructor(signal: NodeJS.Signals) {
    super('Stopped before the work was finished.');
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** From now on SIGINT and SIGTERM abort the result instead of ending the process. */
export function catchInterruption(): AbortSignal {
  const controller = new AbortController();
  // The listeners stay: under npm one Ctrl-C arrives twice, and the second must not end a clean-up.
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => controller.abort(new Interrupted(signal)));
  }
  return controller.signal;
}
