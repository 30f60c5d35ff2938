import type { Client } from '@temporalio/client';
import { iso, SECOND } from '../../domain/time.js';
import { withinMs } from '../../platform/temporal.js';
import { MENU_TIMER_WORKFLOW, TASK_QUEUE } from '../../workflows/contract.js';

/** A timer with nothing due does nothing, so it is safe to set one twice, and none is ever unset. */
export async function setMenuTimer(
  temporal: Client,
  locationId: string,
  dueAt: number,
): Promise<void> {
  await withinMs(temporal, 5 * SECOND, () =>
    temporal.workflow.start(MENU_TIMER_WORKFLOW, {
      workflowId: `menu-${locationId}-${iso(dueAt)}`,
      workflowIdConflictPolicy: 'USE_EXISTING',
      taskQueue: TASK_QUEUE,
      args: [locationId, dueAt],
    }),
  );
}
