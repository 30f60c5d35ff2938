import { defaultPayloadConverter } from '@temporalio/common';
import {
  DefaultLogger,
  Runtime,
  type ActivityInterceptorsFactory,
  type LogLevel,
  type MetricsExporterConfig,
} from '@temporalio/worker';
import { withCorrelationId } from '../platform/correlation.js';
import type { Log } from '../platform/log.js';
import { CORRELATION_ID } from '../workflows/contract.js';

const LEVELS = {
  TRACE: 'trace',
  DEBUG: 'debug',
  INFO: 'info',
  WARN: 'warn',
  ERROR: 'error',
} as const satisfies Record<LogLevel, string>;

/** Call this before any other use of the Temporal worker SDK. */
export function sendTemporalLogsTo(log: Log, metrics?: MetricsExporterConfig): void {
  Runtime.install({
    logger: new DefaultLogger('WARN', ({ level, message, meta }) => {
      const { error, taskToken, ...details } = (meta ?? {}) as Record<string, unknown>;
      log[LEVELS[level]]({ ...details, err: error }, message);
    }),
    telemetryOptions: {
      logging: { filter: { core: 'WARN', other: 'ERROR' }, forward: {} },
      metrics,
    },
    // The SDK must not handle signals: `startWorker` stops its parts in its own order.
    shutdownSignals: [],
  });
}

/** Runs each activity under the correlation id that its workflow sent, and logs its end. */
export function logActivities(log: Log): ActivityInterceptorsFactory {
  return ({ info }) => ({
    inbound: {
      execute(input, next) {
        const header = input.headers[CORRELATION_ID];
        const id = header ? defaultPayloadConverter.fromPayload<string>(header) : info.activityId;
        return withCorrelationId(id, async () => {
          const began = performance.now();
          const result = await next(input);
          const { activityType: activity, attempt, workflowExecution } = info;
          const ms = Math.round(performance.now() - began);
          log.info(
            { activity, attempt, workflowId: workflowExecution?.workflowId, ms },
            'Activity done',
          );
          return result;
        });
      },
    },
  });
}
