import { NEWEST_RULES_VERSION, type Versioned } from '../domain/versions/rules.js';

/**
 * Each version of the rules has a task queue. A worker polls its own and all older ones, so it is
 * never given a workflow that is newer than its code.
 */
export function taskQueueOf(rulesVersion: number): string {
  return rulesVersion === 1 ? 'hotpass' : `hotpass-v${rulesVersion}`;
}

/** Oldest first. */
export const KNOWN_VERSIONS = Array.from({ length: NEWEST_RULES_VERSION }, (_, index) => index + 1);
export const TASK_QUEUES = KNOWN_VERSIONS.map(taskQueueOf);

/** Also matches the task queues of rules versions newer than this code. */
export function isHotpassQueue(taskQueue: string): boolean {
  return /^hotpass(-v\d+)?$/.test(taskQueue);
}

export interface VersionedStart {
  taskQueue: string;
  /** Read by `rulesVersionOfRun`. */
  memo: { rulesVersion: number };
}

/** The options that start a workflow under a version of the rules. */
export function startedUnder({ rulesVersion }: Versioned): VersionedStart {
  return { taskQueue: taskQueueOf(rulesVersion), memo: { rulesVersion } };
}
