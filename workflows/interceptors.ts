import {
  defaultPayloadConverter,
  workflowInfo,
  type Headers,
  type WorkflowInterceptors,
} from '@temporalio/workflow';
import { CORRELATION_ID } from './contract.js';
import { tracing } from './tracing.js';

/** Passes the correlation id and the trace of an order's checkout on to its activities and log lines. */
export function interceptors(): WorkflowInterceptors {
  const { inbound, outbound } = tracing();
  return {
    inbound,
    outbound: [
      ...outbound,
      {
        scheduleActivity: (input, next) => next(withCorrelationId(input)),
        scheduleLocalActivity: (input, next) => next(withCorrelationId(input)),
        getLogAttributes: (input, next) => next({ ...input, correlationId: correlationId() }),
      },
    ],
  };
}

function withCorrelationId<Input extends { headers: Headers }>(input: Input): Input {
  const header = defaultPayloadConverter.toPayload(correlationId());
  return { ...input, headers: { ...input.headers, [CORRELATION_ID]: header } };
}

function correlationId(): unknown {
  const { memo, workflowId } = workflowInfo();
  return memo?.[CORRELATION_ID] ?? workflowId;
}
