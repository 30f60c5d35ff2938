import {
  ScheduleAlreadyRunning,
  ScheduleNotFoundError,
  type Client,
  type ScheduleOptions,
} from '@temporalio/client';
import { HOUR, MINUTE } from '../domain/time.js';
import {
  DEMO_REFILL_WORKFLOW,
  NIGHTLY_WORKFLOW,
  SWEEP_WORKFLOW,
  TASK_QUEUE,
} from '../workflows/contract.js';
import { REORDER_WORKFLOW } from '../workflows/purchasing/contract.js';
import { isHotpassQueue } from '../workflows/version-contract.js';

const ID_PREFIX = 'hotpass-';

const SCHEDULES = [
  {
    name: 'sweep',
    every: MINUTE,
    workflowType: SWEEP_WORKFLOW,
    staticSummary: 'Look for orders and holds that no workflow looks after',
  },
  {
    name: 'demo-refill',
    every: HOUR,
    workflowType: DEMO_REFILL_WORKFLOW,
    staticSummary: 'Top up the stock of demo locations',
  },
  {
    name: 'nightly',
    every: HOUR,
    workflowType: NIGHTLY_WORKFLOW,
    staticSummary: 'Close the day wherever it is night',
  },
  {
    name: 'reorder',
    every: HOUR,
    workflowType: REORDER_WORKFLOW,
    staticSummary: 'Draft purchase orders for what is running low',
  },
];

/** Creates, updates and deletes Schedules to match this release. A paused one stays paused. */
export async function ensureSchedules(temporal: Client, schedules = SCHEDULES): Promise<void> {
  const wanted = schedules.map(optionsOf);
  await Promise.all(wanted.map((options) => createOrUpdate(temporal, options)));
  for await (const { scheduleId } of temporal.schedule.list()) {
    if (scheduleId.startsWith(ID_PREFIX) && !wanted.some((each) => each.scheduleId === scheduleId))
      await deleteIfOurs(temporal, scheduleId);
  }
}

function optionsOf(schedule: (typeof SCHEDULES)[number]): ScheduleOptions {
  const { name, every, workflowType, staticSummary } = schedule;
  return {
    scheduleId: ID_PREFIX + name,
    spec: { intervals: [{ every }] },
    policies: { overlap: 'SKIP', catchupWindow: every },
    action: {
      type: 'startWorkflow',
      workflowType,
      workflowId: name,
      taskQueue: TASK_QUEUE,
      staticSummary,
    },
  };
}

async function createOrUpdate(temporal: Client, options: ScheduleOptions): Promise<void> {
  try {
    await temporal.schedule.create(options);
  } catch (error) {
    if (!(error instanceof ScheduleAlreadyRunning)) throw error;
    const { scheduleId, spec, policies, action } = options;
    await temporal.schedule
      .getHandle(scheduleId)
      .update(({ state }) => ({ spec, policies, action, state }));
  }
}

/** An operator's own Schedule may have a name like ours, but starts nothing on our task queues. */
async function deleteIfOurs(temporal: Client, scheduleId: string): Promise<void> {
  const schedule = temporal.schedule.getHandle(scheduleId);
  try {
    if (isHotpassQueue((await schedule.describe()).action.taskQueue)) await schedule.delete();
  } catch (error) {
    // Already deleted: the list can be stale, or another starting worker got there first.
    if (!(error instanceof ScheduleNotFoundError)) throw error;
  }
}
