import type { Sinks } from '@temporalio/workflow';

/** The header in which Temporal's OpenTelemetry interceptors send and expect a trace. */
export const TRACE_HEADER = '_tracer-data';

export interface TraceSinks extends Sinks {
  trace: {
    ended(run: { traceparent: string; spanId: string; hasFailed: boolean }): void;
  };
}
