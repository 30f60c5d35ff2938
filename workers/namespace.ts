import {
  Connection,
  isGrpcServiceError,
  ScheduleAlreadyRunning,
  type Client,
} from '@temporalio/client';
import { encodeSearchAttributeIndexedValueType } from '@temporalio/common/lib/search-attributes';
import { assert } from '../domain/assert.js';
import { HOUR, MINUTE } from '../domain/time.js';
import { UserError } from '../platform/user-error.js';
import {
  DEMO_REFILL_WORKFLOW,
  NIGHTLY_WORKFLOW,
  SEARCH_ATTRIBUTES,
  SWEEP_WORKFLOW,
  TASK_QUEUE,
} from '../workflows/contract.js';
import { REORDER_WORKFLOW } from '../workflows/purchase-contract.js';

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
const [ALREADY_EXISTS, PERMISSION_DENIED, UNIMPLEMENTED] = [6, 7, 12];

/** Temporal Cloud lets no worker add them; there it is enough that they exist. */
export async function ensureSearchAttributes(temporal: Client): Promise<void> {
  const { connection, options } = temporal;
  assert(connection instanceof Connection, 'the client has a connection of its own');
  for (const { name, type } of Object.values(SEARCH_ATTRIBUTES)) {
    const valueType = encodeSearchAttributeIndexedValueType(type);
    assert(valueType !== undefined, `Temporal knows the type ${type}`);
    try {
      await connection.operatorService.addSearchAttributes({
        namespace: options.namespace,
        searchAttributes: { [name]: valueType },
      });
    } catch (cause) {
      const code = isGrpcServiceError(cause) ? cause.code.valueOf() : null;
      if (code === ALREADY_EXISTS) continue;
      if (code !== PERMISSION_DENIED && code !== UNIMPLEMENTED) throw cause;
      if (await canSearchBy(temporal, name)) continue;
      throw new UserError(
        `Add the search attribute ${name} (${type}) to Temporal's namespace, which lets no worker do it.`,
        { cause },
      );
    }
  }
}

function canSearchBy(temporal: Client, name: string): Promise<boolean> {
  return temporal.workflow.count(`${name} IS NOT NULL`).then(
    () => true,
    () => false,
  );
}

export async function ensureSchedules(temporal: Client): Promise<void> {
  for (const { name, every, workflowType, staticSummary } of SCHEDULES) {
    try {
      await temporal.schedule.create({
        scheduleId: `hotpass-${name}`,
        spec: { intervals: [{ every }] },
        policies: { overlap: 'SKIP', catchupWindow: every },
        action: {
          type: 'startWorkflow',
          workflowType,
          workflowId: name,
          taskQueue: TASK_QUEUE,
          staticSummary,
        },
      });
    } catch (error) {
      if (!(error instanceof ScheduleAlreadyRunning)) throw error;
    }
  }
}
