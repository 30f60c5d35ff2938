import {
  Client,
  Connection,
  isGrpcCancelledError,
  isGrpcDeadlineError,
  ServiceError,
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

/** Temporal gave no answer. The call may still have taken effect. */
export function isUnanswered(error: unknown): boolean {
  return (
    error instanceof WorkflowUpdateRPCTimeoutOrCancelledError ||
    error instanceof ServiceError ||
    isGrpcDeadlineError(error) ||
    isGrpcCancelledError(error)
  );
}
