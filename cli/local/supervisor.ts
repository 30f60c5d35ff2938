import { readdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../platform/user-error.js';
import { lockFolder, runFolder, type FolderLock } from './folder-lock.js';
import { LogFile } from './log-file.js';
import { refOf } from './process-ref.js';
import { Service, type ServiceSpec } from './service.js';
import { writePrivateFile } from './state-file.js';
import { Watchdog } from './watchdog.js';

type Tier = 'role' | 'server';
type OnProgress = ((message: string) => void) | undefined;

/** Owns a data folder and every process that works in it. */
export class Supervisor {
  private readonly services: Record<Tier, Service[]> = { role: [], server: [] };
  private readonly pids = new Map<string, number>();
  private readonly watchdog = new Watchdog();
  private readonly stopper = new AbortController();
  private recording = Promise.resolve();
  private stopped: Promise<void> | undefined;

  private constructor(
    readonly dataDir: string,
    private readonly lock: FolderLock,
    private readonly onProgress: OnProgress,
  ) {}

  static async open(folder: string, onProgress: OnProgress): Promise<Supervisor> {
    if (process.platform === 'win32') {
      throw new UserError('On Windows, run Hotpass under WSL or with Docker Compose.');
    }
    const dataDir = path.resolve(folder);
    const lock = await lockFolder(dataDir);
    for (const name of readdirSync(runFolder(dataDir))) {
      if (name.endsWith('.pid')) rmSync(path.join(runFolder(dataDir), name));
    }
    return new Supervisor(dataDir, lock, onProgress);
  }

  /** Aborts when the stop begins. */
  get stopping(): AbortSignal {
    return this.stopper.signal;
  }

  pidOf(name: string): number | undefined {
    return this.pids.get(name);
  }

  /** Resolves once the service is ready and its pid is on disk; from then on it is kept running. */
  async start(tier: Tier, spec: ServiceSpec): Promise<void> {
    // Services start side by side, so one may get here after another's failure stopped them all.
    if (this.stopped) throw new Error(`Too late to start ${spec.name}: Hotpass is stopping.`);
    const log = new LogFile(path.join(this.dataDir, 'logs', `${spec.name}.log`));
    const service = new Service(spec, log, {
      onPid: (pid) => this.track(spec.name, pid),
      onProgress: (message) => this.onProgress?.(message),
      onRestart: (how) => this.onProgress?.(`Restarting ${spec.name} (${how}); see ${log.file}`),
    });
    this.services[tier].push(service);
    await service.start();
    await this.recording;
  }

  /** Safe to call more than once. */
  stop(): Promise<void> {
    return (this.stopped ??= this.stopAll());
  }

  private async stopAll(): Promise<void> {
    this.stopper.abort();
    // Roles need the servers while they drain.
    await Promise.all(this.services.role.map((service) => service.stop()));
    await Promise.all(this.services.server.map((service) => service.stop()));
    await this.recording;
    this.watchdog.dismiss();
    this.lock.release();
  }

  private track(name: string, pid: number | undefined): void {
    if (pid === undefined) this.pids.delete(name);
    else this.pids.set(name, pid);
    this.watchdog.watch([...this.pids.values()]);

    this.recording = this.recording
      .then(() => this.record(name, pid))
      .catch((error: unknown) => this.onProgress?.(`Cannot note ${name}'s pid: ${String(error)}`));
  }

  private async record(name: string, pid: number | undefined): Promise<void> {
    const pidFile = path.join(runFolder(this.dataDir), `${name}.pid`);
    if (pid === undefined) rmSync(pidFile, { force: true });
    else writePrivateFile(pidFile, String(pid));

    const children = await Promise.all([...this.pids.values()].map(refOf));
    this.lock.recordChildren(children.filter((child) => child !== undefined));
  }
}
