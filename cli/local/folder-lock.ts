import { randomInt, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { z } from 'zod';
import { UserError } from '../../platform/user-error.js';
import { keepTrying } from './deadline.js';
import { isRunning, processRefSchema, refOf, signalGroup, type ProcessRef } from './process-ref.js';
import { readJsonFile, writeJsonFile } from './state-file.js';

export interface FolderLock {
  /** Lets the next holder end these processes, should they outlive this one. */
  recordChildren(children: ProcessRef[]): void;
  release(): void;
}

const claimSchema = z.object({ owner: processRefSchema, children: z.array(processRefSchema) });
type Claim = z.infer<typeof claimSchema> & { file: string };

const ATTEMPTS = 5;
const LEFTOVER_TIMEOUT_MS = 15_000;

/**
 * Node has no `flock`, so each contender files a claim and then looks for a living rival. Two that
 * see each other both withdraw and try again; two can never both go ahead.
 */
export async function lockFolder(dataDir: string): Promise<FolderLock> {
  const owner = await refOf(process.pid);
  if (!owner) throw new Error('This system does not say which processes are running.');

  const file = path.join(runFolder(dataDir), `${randomUUID()}.lock`);
  const lock: FolderLock = {
    recordChildren: (children) => writeJsonFile(file, { owner, children }),
    release: () => rmSync(file, { force: true }),
  };

  for (let attempt = 1; ; attempt++) {
    fileClaim(dataDir, lock);
    const others = readClaims(dataDir).filter((claim) => claim.file !== file);
    const rival = await firstLiving(others);
    if (!rival) {
      await Promise.all(others.map(clearAway)).catch((error: unknown) => {
        lock.release();
        throw error;
      });
      return lock;
    }
    lock.release();
    if (attempt === ATTEMPTS) {
      throw new UserError(
        `The data folder ${dataDir} is in use by another Hotpass (process ${rival.owner.pid}); stop that one or choose another folder with --data.`,
      );
    }
    await delay(randomInt(20, 200));
  }
}

export async function isLocked(dataDir: string): Promise<boolean> {
  return existsSync(runFolder(dataDir)) && (await firstLiving(readClaims(dataDir))) !== undefined;
}

export function runFolder(dataDir: string): string {
  return path.join(dataDir, 'run');
}

function fileClaim(dataDir: string, lock: FolderLock): void {
  try {
    mkdirSync(runFolder(dataDir), { recursive: true, mode: 0o700 });
    lock.recordChildren([]);
  } catch (cause) {
    throw new UserError(
      `Cannot write to the data folder ${dataDir}; choose another folder with --data.`,
      { cause },
    );
  }
}

function readClaims(dataDir: string): Claim[] {
  return readdirSync(runFolder(dataDir))
    .filter((name) => name.endsWith('.lock'))
    .flatMap((name) => {
      const file = path.join(runFolder(dataDir), name);
      const claim = readJsonFile(file, claimSchema);
      return claim ? [{ ...claim, file }] : [];
    });
}

async function firstLiving(claims: Claim[]): Promise<Claim | undefined> {
  for (const claim of claims) {
    if (await isRunning(claim.owner)) return claim;
  }
  return undefined;
}

// The dead owner's watchdog may not have finished yet, or may have been killed along with it.
async function clearAway(claim: Claim): Promise<void> {
  const deadline = AbortSignal.timeout(LEFTOVER_TIMEOUT_MS);
  for (const child of claim.children) {
    await keepTrying(deadline, async () => {
      if (!(await isRunning(child))) return;
      signalGroup(child.pid, 'SIGKILL');
      throw new UserError(`Process ${child.pid}, left by an earlier Hotpass, will not stop.`);
    });
  }
  rmSync(claim.file, { force: true });
}
