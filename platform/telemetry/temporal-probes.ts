import type { Client } from '@temporalio/client';
import { optionalTsToMs } from '@temporalio/common/lib/time';
import proto from '@temporalio/proto';
import { PROBE_WITHIN_MS, type Reading } from './probes.js';
import { withinMs } from '../temporal.js';

const { TaskQueueType } = proto.temporal.api.enums.v1;
const TASK_TYPES = [TaskQueueType.TASK_QUEUE_TYPE_WORKFLOW, TaskQueueType.TASK_QUEUE_TYPE_ACTIVITY];

/** An idle worker polls once a minute, and Temporal still lists a dead one for five minutes. */
export const POLLED_WITHIN_SECONDS = 90;

/** Temporal sets this attribute after a few workflow tasks fail in a row, until one succeeds. */
const FAILING =
  "ExecutionStatus = 'Running' AND TemporalReportedProblems IN ('category=WorkflowTaskFailed', 'category=WorkflowTaskTimedOut')";

export async function readTaskQueues(temporal: Client, names: string[]): Promise<Reading[]> {
  const { namespace } = temporal.options;
  const queues = await withinMs(temporal, PROBE_WITHIN_MS, () =>
    Promise.all(
      names.flatMap((name) =>
        TASK_TYPES.map((taskQueueType) =>
          temporal.workflowService.describeTaskQueue({
            namespace,
            taskQueue: { name },
            taskQueueType,
            reportStats: true,
          }),
        ),
      ),
    ),
  );
  let [tasks, waitSeconds] = [0, 0];
  for (const { stats } of queues) {
    if (!stats) throw new Error('This Temporal gives no figures for a task queue.');
    tasks += Number(stats.approximateBacklogCount ?? 0);
    waitSeconds = Math.max(waitSeconds, Number(stats.approximateBacklogAge?.seconds ?? 0));
  }
  return [
    { gauge: 'hotpass_task_queue_backlog', value: tasks },
    { gauge: 'hotpass_task_queue_wait_seconds', value: waitSeconds },
  ];
}

export async function readFailingWorkflows(temporal: Client, queues: string[]): Promise<Reading[]> {
  const names = queues.map((name) => `'${name}'`).join(', ');
  const { count } = await withinMs(temporal, PROBE_WITHIN_MS, () =>
    temporal.workflow.count(`TaskQueue IN (${names}) AND ${FAILING}`),
  );
  return [{ gauge: 'hotpass_failing_workflows', value: count }];
}

/** Whether a worker has asked this queue for work lately. */
export async function hasWorker(temporal: Client, name: string): Promise<boolean> {
  const { namespace } = temporal.options;
  const { pollers } = await withinMs(temporal, PROBE_WITHIN_MS, () =>
    temporal.workflowService.describeTaskQueue({ namespace, taskQueue: { name } }),
  );
  const since = Date.now() - POLLED_WITHIN_SECONDS * 1000;
  return pollers.some(({ lastAccessTime }) => (optionalTsToMs(lastAccessTime) ?? 0) >= since);
}
