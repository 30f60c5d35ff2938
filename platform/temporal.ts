import {
  Client,
  Connection,
  isGrpcServiceError,
  WorkflowExecutionAlreadyStartedError,
  WorkflowNotFoundError,
  WorkflowUpdateFailedError,
  WorkflowUpdateRPCTimeoutOrCancelledError,
} from '@temporalio/client';
import type { Settings } from './config.js';
import { UserError } from './user-error.js';

type TemporalSettings = Pick<Settings, 'TEMPORAL_ADDRESS' | 'TEMPORAL_NAMESPACE'>;

export async function connectTemporal(settings: TemporalSettings): Promise<Client> {
  const address = settings.TEMPORAL_ADDRESS;
  try {
    const connection = await Connection.connect({
      address,
      connectTimeout: '10s',
      // The default waits up to two minutes before it tries a restarted server again.
      channelArgs: { 'grpc.max_reconnect_backoff_ms': 2000 },
    });
    return new Client({ connection, namespace: settings.TEMPORAL_NAMESPACE });
  } catch (error) {
    throw new UserError(`Cannot reach Temporal at ${address}; check TEMPORAL_ADDRESS.`, {
      cause: error,
    });
  }
}

/** The gRPC codes for cancelled, unknown, deadline, overloaded, aborted, internal and unavailable. */
const NO_ANSWER = [1, 2, 4, 8, 10, 13, 14];

/** Temporal gave no answer. The call may still have taken effect. */
export function isUnanswered(error: unknown): boolean {
  if (isGrpcServiceError(error)) return NO_ANSWER.includes(error.code);
  return (
    error instanceof WorkflowUpdateRPCTimeoutOrCancelledError ||
    (error instanceof Error && isUnanswered(error.cause))
  );
}

/** The workflow that a message was meant for closed before it could answer, or was never there. */
export function hasEnded(error: unknown): boolean {
  return (
    error instanceof WorkflowExecutionAlreadyStartedError ||
    error instanceof WorkflowNotFoundError ||
    error instanceof WorkflowUpdateFailedError
  );
}

export function withinMs<T>(temporal: Client, ms: number, call: () => Promise<T>): Promise<T> {
  return temporal.withDeadline(Date.now() + ms, call);
}

export async function pingTemporal(temporal: Client): Promise<void> {
  await withinMs(temporal, 2_000, () => temporal.workflowService.getSystemInfo({}));
}
