import { workflowInfo } from '@temporalio/workflow';

/**
 * The version of the rules that this run was started under, which always matches its task queue.
 * Its arguments may not: a version 1 API that repeats a newer API's checkout starts that order on
 * its own queue, and sets no memo.
 */
export function rulesVersionOfRun(): number {
  const rulesVersion = workflowInfo().memo?.rulesVersion;
  return typeof rulesVersion === 'number' ? rulesVersion : 1;
}
