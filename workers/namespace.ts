import {
  Connection,
  isGrpcServiceError,
  ScheduleAlreadyRunning,
  type Client,
} from '@temporalio/client';
import { encodeSearchAttributeIndexedValueType } from '@temporalio/common/lib/search-attributes';
import { assert } from '../domain/assert.js';
import { SEARCH_ATTRIBUTES, SWEEP_WORKFLOW, TASK_QUEUE } from '../workflows/contract.js';

export const SWEEP_SCHEDULE = 'hotpass-sweep';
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
  try {
    await temporal.schedule.create({
      scheduleId: SWEEP_SCHEDULE,
      spec: { intervals: [{ every: '1 minute' }] },
      policies: { overlap: 'SKIP', catchupWindow: '1 minute' },
      action: {
        type: 'startWorkflow',
        workflowType: SWEEP_WORKFLOW,
        workflowId: 'sweep',
        taskQueue: TASK_QUEUE,
        staticSummary: 'Look for orders and holds that no workflow looks after',
      },
    });
  } catch (error) {
    if (!(error instanceof ScheduleAlreadyRunning)) throw error;
  }
}
