import { readFileSync } from 'node:fs';
import {
  Client,
  Connection,
  isGrpcServiceError,
  WorkflowExecutionAlreadyStartedError,
  WorkflowNotFoundError,
  WorkflowUpdateFailedError,
  WorkflowUpdateRPCTimeoutOrCancelledError,
  type ClientInterceptors,
  type TLSConfig,
} from '@temporalio/client';
import type { Settings } from './config.js';
import { dataConverterFor } from './payload-codec.js';
import { UserError } from './user-error.js';

export async function connectTemporal(
  settings: Settings,
  interceptors?: ClientInterceptors,
): Promise<Client> {
  const options = connectionOptionsFor(settings);
  const { address } = options;
  try {
    const connection = await Connection.connect({
      ...options,
      connectTimeout: '10s',
      // The default waits up to two minutes before it tries a restarted server again.
      channelArgs: { 'grpc.max_reconnect_backoff_ms': 2000 },
    });
    return new Client({
      connection,
      namespace: settings.TEMPORAL_NAMESPACE,
      dataConverter: dataConverterFor(settings),
      interceptors,
    });
  } catch (error) {
    throw new UserError(
      `Cannot reach Temporal at ${address}; check TEMPORAL_ADDRESS${options.tls ? ' and the TLS settings' : ''}.`,
      {
        cause: error,
      },
    );
  }
}

/** For a client and a worker alike. Any credential turns TLS on. */
export function connectionOptionsFor(settings: Settings): {
  address: string;
  apiKey?: string;
  tls: TLSConfig | false;
} {
  const read = (name: keyof Settings & `${string}_PATH`): Buffer | undefined => {
    try {
      return settings[name] === undefined ? undefined : readFileSync(settings[name]);
    } catch (cause) {
      throw new UserError(`Cannot read the file that ${name} names.`, { cause });
    }
  };
  const [crt, key] = [read('TEMPORAL_TLS_CLIENT_CERT_PATH'), read('TEMPORAL_TLS_CLIENT_KEY_PATH')];
  const tls = {
    clientCertPair: crt && key && { crt, key },
    serverRootCACertificate: read('TEMPORAL_TLS_SERVER_CA_CERT_PATH'),
    serverNameOverride: settings.TEMPORAL_TLS_SERVER_NAME,
  };
  const { TEMPORAL_ADDRESS: address, TEMPORAL_API_KEY: apiKey } = settings;
  const usesTls = settings.TEMPORAL_TLS ?? [apiKey, ...Object.values(tls)].some(Boolean);
  return { address, apiKey, tls: usesTls && tls };
}

/**
 * The gRPC codes for cancelled, unknown, deadline, overloaded, not ready, aborted, internal and
 * unavailable. A workflow is not ready for updates while its task keeps failing or timing out.
 */
const NO_ANSWER = [1, 2, 4, 8, 9, 10, 13, 14];

/** Temporal gave no answer. The call may still have taken effect. */
export function isUnanswered(error: unknown): boolean {
  if (isGrpcServiceError(error)) return NO_ANSWER.includes(error.code);
  return (
    error instanceof WorkflowUpdateRPCTimeoutOrCancelledError ||
    (error instanceof Error && isUnanswered(error.cause))
  );
}

const INVALID_ARGUMENT = 3;

export function isInvalidArgument(error: unknown): boolean {
  if (isGrpcServiceError(error)) return error.code.valueOf() === INVALID_ARGUMENT;
  return error instanceof Error && isInvalidArgument(error.cause);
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
