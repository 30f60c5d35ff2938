import type { Settings } from '../../platform/config.js';
import { counted, showProgress } from '../terminal.js';
import { check, failed, ok, warning, type Check, type Finding } from './check.js';

export type Probes = (typeof import('../../workers/main.js'))['probes'];

const REPLAY_SECONDS = 30 * 60;
const MAX_NAMED = 50;

export function checkStoredData(settings: Settings, probes: Probes): Promise<Check> {
  return check('stored-data', async () => {
    const { due, endsRollback } = await probes.storedData(settings);
    if (due.length === 0) return ok('This Hotpass can open it.');
    const detail = `This Hotpass can open it, and will migrate it: ${due.join('; ')}.`;
    return endsRollback
      ? warning(detail, 'Take a backup first: after that the present release cannot open it.')
      : ok(detail);
  });
}

/** `isRunning` is false where the install is stopped, and so has no worker on purpose. */
export function checkOpenWorkflows(
  settings: Settings,
  probes: Probes,
  isRunning: boolean,
): Promise<Check> {
  async function replay(): Promise<Finding> {
    const open = await probes.replayOpenWorkflows(settings, showProgress);
    const { counts, stalling, unserved } = open;
    if (stalling.length > 0) {
      const named = stalling.slice(0, MAX_NAMED).map((run) => `${run.workflowId} (${run.reason})`);
      const more = stalling.length > MAX_NAMED ? `, and ${stalling.length - MAX_NAMED} more` : '';
      return failed(
        `${counted(stalling.length, 'open workflow')} would stall under this Hotpass: ${named.join(', ')}${more}.`,
        'Keep the release that began them running until they have ended.',
      );
    }
    const onQueue = (queue: string): string => `${counts[queue] ?? 0} on ${queue}`;
    if (isRunning && unserved.length > 0) {
      return failed(
        `Open workflows wait for a worker: ${unserved.map(onQueue).join(', ')}.`,
        'Run a worker of this release.',
      );
    }
    const queues = Object.keys(counts).sort();
    if (queues.length === 0) return ok('None is open.');
    const detail = `This Hotpass replays them: ${queues.map(onQueue).join(', ')}.`;
    return open.isComplete
      ? ok(detail)
      : warning(detail, `Only ${probes.MAX_REPLAYED} were tried. Ask again at a quieter time.`);
  }
  return check('open-workflows', replay, REPLAY_SECONDS);
}
