import {
  Connection,
  isGrpcServiceError,
  ScheduleAlreadyRunning,
  type Client,
} from '@temporalio/client';
import { encodeSearchAttributeIndexedValueType } from '@temporalio/common/lib/search-attributes';
import { assert } from '../domain/assert.js';
import { HOUR, MINUTE } from '../domain/time.js';
import {
  DEMO_REFILL_WORKFLOW,
  NIGHTLY_WORKFLOW,
  REORDER_WORKFLOW,
  SEARCH_ATTRIBUTES,
  SWEEP_WORKFLOW,
  TASK_QUEUE,
} from '../workflows/contract.js';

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
const ALREADY_EXISTS = 6;

export async function ensureSearchAttributes({ connection, options }: Client): Promise<void> {
  assert(connection instanceof Connection, 'the client has a connection of its own');
  for (const { name, type } of Object.values(SEARCH_ATTRIBUTES)) {
    const valueType = encodeSearchAttributeIndexedValueType(type);
    assert(valueType !== undefined, `Temporal knows the type ${type}`);
    try {
      await connection.operatorService.addSearchAttributes({
        namespace: options.namespace,
        searchAttributes: { [name]: valueType },
      });
    } catch (error) {
      if (!isGrpcServiceError(error) || error.code.valueOf() !== ALREADY_EXISTS) throw error;
    }
  }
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
