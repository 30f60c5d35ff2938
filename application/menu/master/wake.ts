import type { Client } from '@temporalio/client';
import { RULES_VERSIONS } from '../../../domain/versions/rules.js';
import { SECOND } from '../../../domain/time.js';
import { withinMs } from '../../../platform/temporal.js';
import { MASTER_MENU_WORKFLOW, masterMenuChanged } from '../../../workflows/menu/contract.js';
import { startedUnder } from '../../../workflows/version-contract.js';

/** An organisation has one such workflow at a time, so a burst of changes reaches each location as a few versions. */
export async function wakeMasterMenu(temporal: Client, organisation: string): Promise<void> {
  await withinMs(temporal, 5 * SECOND, () =>
    temporal.workflow.signalWithStart(MASTER_MENU_WORKFLOW, {
      ...startedUnder({ rulesVersion: RULES_VERSIONS.masterMenu }),
      workflowId: `master-menu-${organisation}`,
      args: [organisation],
      signal: masterMenuChanged,
    }),
  );
}
