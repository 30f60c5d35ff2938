import { fileURLToPath } from 'node:url';
import { Worker, type NativeConnection } from '@temporalio/worker';
import type { Activities } from '../activities/index.js';
import type { Log } from '../platform/log.js';
import { TASK_QUEUE } from '../workflows/contract.js';
import { logActivities } from './logging.js';

export interface WorkerParts {
  connection: NativeConnection;
  namespace: string;
  activities: Activities;
  log: Log;
}

export function createWorker({ log, ...parts }: WorkerParts): Promise<Worker> {
  return Worker.create({
    ...parts,
    taskQueue: TASK_QUEUE,
    workflowBundle: { codePath: fileURLToPath(new URL('../workflow-bundle.js', import.meta.url)) },
    interceptors: { activity: [logActivities(log)] },
    maxCachedWorkflows: 1000,
    // How long a killed worker's orders wait before another worker is given them.
    stickyQueueScheduleToStartTimeout: '3s',
    shutdownGraceTime: '6s',
    shutdownForceTime: '9s',
  });
}
