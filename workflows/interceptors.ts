import {
  defaultPayloadConverter,
  workflowInfo,
  type Headers,
  type WorkflowInterceptors,
} from '@temporalio/workflow';
import { CORRELATION_ID } from './contract.js';
import { tracing } from './tracing.js';

/**
 * Passes the checkout's correlation id and trace context to the workflow's activities, and adds the
 * correlation id to its log lines.
 */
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
