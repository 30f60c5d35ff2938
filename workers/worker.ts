import { fileURLToPath } from 'node:url';
import type { DataConverter } from '@temporalio/common';
import { Worker, type InjectedSinks, type NativeConnection } from '@temporalio/worker';
import type { Activities } from '../activities/index.js';
import { RULES_VERSIONS } from '../domain/versions/rules.js';
import type { Log } from '../platform/log.js';
import type { Tracing } from '../platform/telemetry/open-telemetry.js';
import type { TraceSinks } from '../workflows/trace-contract.js';
import { KNOWN_VERSIONS, TASK_QUEUES } from '../workflows/version-contract.js';
import { webhookQueueOf } from '../workflows/integrations/contract.js';
import { logActivities } from './logging.js';

export interface WorkerParts {
  connection: NativeConnection;
  namespace: string;
  dataConverter: DataConverter;
  activities: Activities;
  tracing: Tracing | null;
  log: Log;
}

export const WORKFLOW_BUNDLE = {
  codePath: fileURLToPath(new URL('../workflow-bundle.js', import.meta.url)),
};

/** Each webhook uses at most one activity slot, and a waiting slot costs only a socket. */
const WEBHOOK_SLOTS = 1000;

/**
 * Runs several Temporal workers as one: a worker for each rules version's task queue, and separate
 * ones for webhooks, so that slow endpoints cannot take the orders' activity slots.
 */
export async function createWorker(parts: WorkerParts): Promise<Pick<Worker, 'run' | 'shutdown'>> {
  const { log, connection, namespace, dataConverter, tracing } = parts;
  const traced = tracing ? [await tracing.activityInterceptors()] : [];
  const { sendWebhooks, ...activities } = parts.activities;
  const shared = {
    connection,
    namespace,
    dataConverter,
    interceptors: { activity: [...traced, logActivities(log)] },
  };
  const runWorkflows = (taskQueue: string): Promise<Worker> =>
    Worker.create({
      ...shared,
      activities,
      taskQueue,
      workflowBundle: WORKFLOW_BUNDLE,
      sinks: traceSinks(tracing),
      // An order evicted from the cache is replayed from its short history at its next task.
      maxCachedWorkflows: 300,
      // How long a killed worker's orders wait before another worker is given them.
      stickyQueueScheduleToStartTimeout: '3s',
      shutdownGraceTime: '6s',
      shutdownForceTime: '9s',
    });
  const postWebhooks = (rulesVersion: number): Promise<Worker> =>
    Worker.create({
      ...shared,
      activities: { sendWebhooks },
      taskQueue: webhookQueueOf(rulesVersion),
      maxConcurrentActivityTaskExecutions: WEBHOOK_SLOTS,
      maxConcurrentActivityTaskPolls: 4,
      shutdownGraceTime: '3s',
      shutdownForceTime: '9s',
    });
  const workers = await Promise.all([
    ...TASK_QUEUES.map(runWorkflows),
    ...KNOWN_VERSIONS.filter((version) => version <= RULES_VERSIONS.webhook).map(postWebhooks),
  ]);
  return {
    async run() {
      await Promise.all(workers.map((worker) => worker.run()));
    },
    shutdown() {
      for (const worker of workers) worker.shutdown();
    },
  };
}

/** Registered even with tracing off: a workflow started with tracing on still calls the sink. */
function traceSinks(tracing: Tracing | null): InjectedSinks<TraceSinks> {
  return {
    trace: {
      ended: {
        fn: ({ workflowType, workflowId, runStartTime: startTime }, run) =>
          tracing?.workflowEnded({ workflowType, workflowId, startTime, ...run }),
      },
    },
  };
}
