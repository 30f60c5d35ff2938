import { Connection, isGrpcServiceError } from '@temporalio/client';
import { optionalTsToMs } from '@temporalio/common/lib/time';
import type { Settings } from '../../platform/config.js';
import { POLLED_WITHIN_SECONDS } from '../../platform/telemetry/temporal-probes.js';
import { connectionOptionsFor } from '../../platform/temporal.js';
import { check, failed, ok, TIMEOUT_MS, type Check, type Finding } from './check.js';

const [NOT_FOUND, PERMISSION_DENIED, UNAUTHENTICATED] = [5, 7, 16];

export async function checkTemporal(
  settings: Settings,
  taskQueue: string,
  isLocal: boolean,
): Promise<Check[]> {
  const namespace = settings.TEMPORAL_NAMESPACE;
  let opened: Connection | undefined;
  const ask = <T>(call: (service: Connection['workflowService']) => Promise<T>): Promise<T> => {
    const connection = (opened ??= Connection.lazy({
      ...connectionOptionsFor(settings),
      metadata: { 'temporal-namespace': namespace },
      interceptors: [],
    }));
    return connection.withDeadline(Date.now() + TIMEOUT_MS, () => call(connection.workflowService));
  };

  const server = (): Promise<Finding> =>
    ask((service) => service.getSystemInfo({})).then(
      ({ serverVersion }) => ok(`Temporal ${serverVersion} answers.`),
      (error: unknown) => explain(error, isLocal),
    );
  const hasNamespace = (): Promise<Finding> =>
    ask((service) => service.describeNamespace({ namespace })).then(
      () => ok(`The namespace "${namespace}" exists.`),
      (error: unknown) => explain(error, isLocal),
    );
  const worker = async (): Promise<Finding> => {
    const { pollers } = await ask((service) =>
      service.describeTaskQueue({ namespace, taskQueue: { name: taskQueue } }),
    );
    const since = Date.now() - POLLED_WITHIN_SECONDS * 1000;
    const asked = `asked for work in the last ${POLLED_WITHIN_SECONDS} seconds.`;
    if (pollers.some(({ lastAccessTime }) => (optionalTsToMs(lastAccessTime) ?? 0) >= since))
      return ok(`A worker ${asked}`);
    return failed(
      `No worker ${asked}`,
      isLocal
        ? 'See logs/worker.log in the data folder.'
        : 'Run "hotpass worker" with these settings, or see its log.',
    );
  };

  const checks: Check[] = [];
  for (const [name, look] of Object.entries({
    temporal: server,
    'temporal-namespace': hasNamespace,
    worker,
  })) {
    const result = await check(name, look);
    checks.push(result);
    if (result.status === 'failed') break;
  }
  await opened?.close();
  return checks;
}

function explain(error: unknown, isLocal: boolean): Finding {
  const code = isGrpcServiceError(error) ? error.code.valueOf() : undefined;
  if (code === NOT_FOUND) {
    return failed(
      'Temporal has no such namespace.',
      'Correct TEMPORAL_NAMESPACE, or make it with "temporal operator namespace create".',
    );
  }
  if (code === PERMISSION_DENIED || code === UNAUTHENTICATED) {
    return failed(
      'Temporal refuses these credentials.',
      'Check TEMPORAL_API_KEY or the client certificate, and TEMPORAL_NAMESPACE.',
    );
  }
  return failed(
    'Temporal does not answer.',
    isLocal
      ? 'See logs/temporal.log in the data folder.'
      : 'Start it, or correct TEMPORAL_ADDRESS and the TEMPORAL_TLS settings.',
  );
}
