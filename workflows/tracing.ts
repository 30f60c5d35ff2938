import {
  ContinueAsNew,
  defaultPayloadConverter,
  proxySinks,
  TemporalFailure,
  workflowInfo,
  type Headers,
  type WorkflowInterceptors,
} from '@temporalio/workflow';
import { TRACE_HEADER, type TraceSinks } from './trace-contract.js';

/**
 * Passes the trace context that started a workflow on to its activities and child workflows.
 * Temporal's own OpenTelemetry workflow interceptors add awaits and draw random numbers, and either
 * can make a replay diverge from its history. These interceptors do neither, so tracing can be
 * turned on or off while orders are open.
 */
export function tracing(): Required<Pick<WorkflowInterceptors, 'inbound' | 'outbound'>> {
  let own: Headers = {};
  const traced = <Input extends { headers: Headers }>(input: Input): Input => ({
    ...input,
    headers: { ...input.headers, ...own },
  });

  return {
    inbound: [
      {
        execute(input, next) {
          const traceparent = traceparentIn(input.headers);
          if (!traceparent) return next(input);
          const spanId = workflowInfo().runId.replaceAll('-', '').slice(-16);
          const carrier = { traceparent: traceparent.replace(/-\w{16}-/, `-${spanId}-`) };
          own = { [TRACE_HEADER]: defaultPayloadConverter.toPayload(carrier) };

          const end = (hasFailed: boolean): void =>
            proxySinks<TraceSinks>().trace.ended({ traceparent, spanId, hasFailed });
          const run = next(input);
          run.then(
            () => end(false),
            (error: unknown) => {
              // Any other error fails only the workflow task, which Temporal retries. The run stays
              // open, so its span does too.
              if (error instanceof TemporalFailure) end(true);
              else if (error instanceof ContinueAsNew) end(false);
            },
          );
          return run;
        },
      },
    ],
    outbound: [
      {
        scheduleActivity: (input, next) => next(traced(input)),
        scheduleLocalActivity: (input, next) => next(traced(input)),
        startChildWorkflowExecution: (input, next) => next(traced(input)),
      },
    ],
  };
}

function traceparentIn({ [TRACE_HEADER]: header }: Headers): string | undefined {
  return (
    header && defaultPayloadConverter.fromPayload<{ traceparent?: string }>(header).traceparent
  );
}
