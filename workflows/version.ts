import { workflowInfo } from '@temporalio/workflow';

/**
 * The rules version that this run was started under, which always matches its task queue. The
 * `rulesVersion` in the workflow's arguments may differ: when a version 1 API retries a checkout
 * that a newer API stored, it starts that newer order on the version 1 task queue, with no memo.
 */
export function rulesVersionOfRun(): number {
  const rulesVersion = workflowInfo().memo?.rulesVersion;
  return typeof rulesVersion === 'number' ? rulesVersion : 1;
}
