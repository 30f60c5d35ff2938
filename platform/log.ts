import { pino, type Logger } from 'pino';
import type { Settings } from './config.js';
import { currentCorrelationId } from './correlation.js';

export type Log = Logger;

/** One JSON object a line, on stdout. */
export function createLog(role: string, settings: Pick<Settings, 'HOTPASS_LOG_LEVEL'>): Log {
  return pino({
    level: settings.HOTPASS_LOG_LEVEL,
    base: { role, pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError },
    mixin: () => ({ correlationId: currentCorrelationId() }),
  });
}

/** Drops an error's other fields, where drivers put whole documents and guests' details. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return error;
  const { name: type, message, stack, cause } = error;
  return { type, message, stack, cause: cause instanceof Error ? cause.message : undefined };
}
