import { execFile } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { z } from 'zod';

/** Names one process for good: a pid alone is used again, above all after a reboot. */
export const processRefSchema = z.object({ pid: z.int().positive(), born: z.string() });
export type ProcessRef = z.infer<typeof processRefSchema>;

/** Undefined if no such process runs. */
export async function refOf(pid: number): Promise<ProcessRef | undefined> {
  // Both ways of asking report a missing process by failing.
  const born = await (process.platform === 'linux' ? askProc(pid) : askPs(pid)).catch(
    () => undefined,
  );
  return born === undefined ? undefined : { pid, born };
}

export async function isRunning({ pid, born }: ProcessRef): Promise<boolean> {
  return (await refOf(pid))?.born === born;
}

/** SIGSTOP takes a moment to reach every thread, and one that is writing finishes that first. */
export async function isSuspended(pid: number): Promise<boolean> {
  if (process.platform !== 'linux') return (await ps(pid))[0]?.startsWith('T') ?? false;
  const threads = await readdir(`/proc/${pid}/task`);
  const stats = await Promise.all(threads.map((id) => procStat(`${pid}/task/${id}`)));
  return stats.every(([state]) => state === 'T');
}

/** Signals a group's leader and whatever it started. A group that is gone is no error. */
export function signalGroup(leaderPid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(-leaderPid, signal);
  } catch (error) {
    // macOS answers EPERM for a group that holds only zombies.
    const gone = /ESRCH|EPERM/.test(String(error));
    if (!gone) throw error;
  }
}

// Slim Linux images have no `ps`.
async function askProc(pid: number): Promise<string | undefined> {
  const fields = await procStat(`${pid}`);
  const [state, threads, startTicks] = [fields[0], fields[17], fields[19]];
  // A zombie's files and ports stay open until its last thread has gone.
  if (state === 'Z' && Number(threads) <= 1) return undefined;
  const bootId = await readFile('/proc/sys/kernel/random/boot_id', 'utf8').catch(() => '');
  return [bootId.trim(), startTicks].join(' ');
}

async function procStat(folder: string): Promise<string[]> {
  const stat = await readFile(`/proc/${folder}/stat`, 'utf8');
  return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
}

async function askPs(pid: number): Promise<string | undefined> {
  const [state, ...startTime] = await ps(pid);
  return state?.startsWith('Z') ? undefined : startTime.join(' ');
}

async function ps(pid: number): Promise<string[]> {
  const { stdout } = await promisify(execFile)('/bin/ps', ['-o', 'stat=,lstart=', '-p', `${pid}`], {
    env: { LC_ALL: 'C', TZ: 'UTC' },
    timeout: 10_000,
  });
  return stdout.trim().split(/\s+/);
}
