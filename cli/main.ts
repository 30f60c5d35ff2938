import { UserError } from '../platform/user-error.js';
import { ApiFailure } from '../simulator/api-client.js';
import { Interrupted } from './interruption.js';
import { createProgram } from './program.js';
import { clearProgress } from './terminal.js';

const EXIT_GRACE_MS = 1_000;

try {
  await createProgram().parseAsync();
} catch (error) {
  clearProgress();
  if (process.env.HOTPASS_LOG_LEVEL === 'debug') console.error(error);
  console.error(sentenceFor(error).replace(/\s*\n\s*/g, ' '));
  process.exitCode = error instanceof Interrupted ? error.exitCode : 1;
}
// A role that failed half-way through starting still has connections open.
setTimeout(() => process.exit(), EXIT_GRACE_MS).unref();

function sentenceFor(error: unknown): string {
  if (error instanceof UserError || error instanceof ApiFailure) return error.message;
  const cause = error instanceof Error ? error.message : String(error);
  return `Hotpass failed unexpectedly (${cause}); set HOTPASS_LOG_LEVEL=debug to see where.`;
}
