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
    mixin: () => ({ correlationId: currentCorrelationId() }),
  });
}
