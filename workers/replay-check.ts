import { WorkflowNotFoundError, type Client, type WorkflowHandle } from '@temporalio/client';
import { DefaultLogger, Runtime, Worker } from '@temporalio/worker';
import type { Settings } from '../platform/config.js';
import { dataConverterFor } from '../platform/payload-codec.js';
import type { OnProgress } from '../platform/progress.js';
import { hasWorker } from '../platform/telemetry/temporal-probes.js';
import { connectTemporal } from '../platform/temporal.js';
import { isHotpassQueue, TASK_QUEUES } from '../workflows/version-contract.js';
import { WORKFLOW_BUNDLE } from './worker.js';

export interface OpenWorkflows {
  /** How many are open, by task queue. */
  counts: Record<string, number>;
  /** False if the list of open workflows was cut off at `MAX_REPLAYED`. */
  isComplete: boolean;
  stalling: { workflowId: string; reason: string }[];
  /** Task queues that have open workflows and no worker. */
  unserved: string[];
}

interface History {
  workflowId: string;
  history: Awaited<ReturnType<WorkflowHandle['fetchHistory']>>;
}

export const MAX_REPLAYED = 20_000;

/** Replays the install's open workflows through this release's code. It changes nothing. */
export async function replayOpenWorkflows(
  settings: Settings,
  onProgress: OnProgress,
): Promise<OpenWorkflows> {
  const temporal = await connectTemporal(settings);
  try {
    const open = await listOpen(temporal);
    const counts: OpenWorkflows['counts'] = {};
    for (const { taskQueue } of open) counts[taskQueue] = (counts[taskQueue] ?? 0) + 1;
    const unserved = [];
    for (const queue of Object.keys(counts))
      if (!(await hasWorker(temporal, queue))) unserved.push(queue);

    const isKnown = ({ taskQueue }: Run): boolean => TASK_QUEUES.includes(taskQueue);
    const newer = open
      .filter((run) => !isKnown(run))
      .map(({ workflowId }) => ({ workflowId, reason: 'a newer release began it' }));
    const histories = historiesOf(temporal, open.filter(isKnown), onProgress);
    const stalling = [...newer, ...(await failuresOf(histories, settings))];
    return { counts, isComplete: open.length < MAX_REPLAYED, stalling, unserved };
  } finally {
    await temporal.connection.close();
  }
}

interface Run {
  workflowId: string;
  runId: string;
  taskQueue: string;
}

async function listOpen(temporal: Client): Promise<Run[]> {
  const open: Run[] = [];
  const running = temporal.workflow.list({ query: "ExecutionStatus = 'Running'" });
  for await (const { workflowId, runId, taskQueue } of running) {
    // The namespace may be shared with other programs.
    if (isHotpassQueue(taskQueue)) open.push({ workflowId, runId, taskQueue });
    if (open.length === MAX_REPLAYED) break;
  }
  return open;
}

async function* historiesOf(
  temporal: Client,
  runs: Run[],
  onProgress: OnProgress,
): AsyncGenerator<History> {
  for (const [index, { workflowId, runId }] of runs.entries()) {
    onProgress(`Replaying open workflows: ${index + 1} of ${runs.length}`);
    try {
      const history = await temporal.workflow.getHandle(workflowId, runId).fetchHistory();
      // A workflow that no worker has started yet has nothing to replay.
      if (history.events?.some((event) => event.workflowTaskCompletedEventAttributes))
        yield { workflowId, history };
    } catch (error) {
      // The list is eventually consistent, and can still show a deleted workflow.
      if (!(error instanceof WorkflowNotFoundError)) throw error;
    }
  }
}

async function failuresOf(
  histories: AsyncIterable<History>,
  settings: Settings,
): Promise<OpenWorkflows['stalling']> {
  // The SDK would log each failure, which is reported here instead.
  Runtime.install({
    logger: new DefaultLogger('ERROR', () => undefined),
    telemetryOptions: { logging: { filter: { core: 'ERROR', other: 'ERROR' }, forward: {} } },
    shutdownSignals: [],
  });
  const options = { workflowBundle: WORKFLOW_BUNDLE, dataConverter: dataConverterFor(settings) };
  const failures = [];
  for await (const { workflowId, error } of Worker.runReplayHistories(options, histories)) {
    if (!error) continue;
    const isChanged = error.name === 'DeterminismViolationError';
    const reason = isChanged ? 'this code takes other steps' : 'this code fails on it';
    failures.push({ workflowId, reason });
  }
  return failures;
}
