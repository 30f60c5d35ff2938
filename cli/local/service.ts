import { UserError } from '../../platform/user-error.js';
import { Child, type Command } from './child.js';
import { finishesWithin } from './deadline.js';
import type { LogFile } from './log-file.js';

export interface ServiceSpec extends Command {
  /** Names its pid file and its log. */
  name: string;
  /** Resolves once the first run is usable. The signal aborts when nobody waits any more. */
  ready(child: Child, signal: AbortSignal): Promise<void>;
}

export interface ServiceHooks {
  /** Hears each new pid, and undefined when that process has gone. */
  onPid(pid: number | undefined): void;
  onRestart(how: string): void;
  onProgress(message: string): void;
}

/** A program ended before it was ready. */
export class StartFailure extends UserError {
  constructor(
    message: string,
    readonly child: Child,
  ) {
    super(message);
  }
}

const READY_SECONDS = 120;
// Roles take up to ten seconds to drain.
const STOP_GRACE_MS = 12_000;
const FIRST_BACKOFF_MS = 100;
const MAX_BACKOFF_MS = 5_000;
const STEADY_MS = 10_000;

/** A program that, once it has been ready, is started again whenever it dies. */
export class Service {
  private child: Child | undefined;
  private restartTimer: NodeJS.Timeout | undefined;
  private backoffMs = FIRST_BACKOFF_MS;
  private stopping = false;

  constructor(
    private readonly spec: ServiceSpec,
    private readonly log: LogFile,
    private readonly hooks: ServiceHooks,
    /** Counted from its start, or from the last progress that it reported. */
    private readonly readyWithinMs = READY_SECONDS * 1000,
  ) {}

  async start(): Promise<void> {
    const child = this.launch();
    await this.waitUntilReady(child);
    this.restartAfter(child);
  }

  async stop(graceMs = STOP_GRACE_MS): Promise<void> {
    this.stopping = true;
    clearTimeout(this.restartTimer);
    await this.child?.stop(graceMs);
  }

  private launch(): Child {
    const child = new Child(this.spec, this.log);
    this.child = child;
    this.hooks.onPid(child.pid);
    void child.ended.then(() => this.hooks.onPid(undefined));
    return child;
  }

  private async waitUntilReady(child: Child): Promise<void> {
    const { name } = this.spec;
    const waiting = new AbortController();
    const died = child.ended.then((how) => {
      const reason = child.lastErrorLine || how;
      throw new StartFailure(`Could not start ${name} (${reason}); see ${this.log.file}.`, child);
    });
    let lastSignOfLife = performance.now();
    child.onProgress = (message) => {
      lastSignOfLife = performance.now();
      this.hooks.onProgress(message);
    };
    const leftMs = (): number => lastSignOfLife + this.readyWithinMs - performance.now();
    try {
      const outcome = Promise.race([this.spec.ready(child, waiting.signal), died]);
      while (leftMs() > 0) if (await finishesWithin(leftMs(), outcome)) return;
      throw new UserError(
        `Gave up waiting for ${name} after ${this.readyWithinMs / 1000} seconds; see ${this.log.file}.`,
      );
    } finally {
      waiting.abort();
    }
  }

  private restartAfter(child: Child): void {
    const since = performance.now();
    void child.ended.then((how) => {
      if (this.stopping) return;
      if (performance.now() - since > STEADY_MS) this.backoffMs = FIRST_BACKOFF_MS;
      this.hooks.onRestart(how);
      this.restartTimer = setTimeout(() => this.restartAfter(this.launch()), this.backoffMs);
      this.backoffMs = Math.min(this.backoffMs * 2, MAX_BACKOFF_MS);
    });
  }
}
