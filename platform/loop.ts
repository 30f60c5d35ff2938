import type { Log } from './log.js';

export interface LoopOptions {
  /** Says in the log what keeps failing. */
  name: string;
  pauseMs: number;
  log: Log;
}

const PAUSE_AFTER_FAILURE_MS = 500;

/** Repeats a piece of work until stopped, whatever fails. An outage is logged once. */
export class Loop {
  private readonly finished: Promise<void>;
  private stopping = false;
  private woken = false;
  private failing = false;
  private endPause: (() => void) | undefined;

  constructor(
    private readonly options: LoopOptions,
    private readonly work: () => Promise<void>,
  ) {
    this.finished = this.run();
  }

  /** Runs the work now, or right after the current round. Ignored while the work is failing. */
  wake(): void {
    if (this.failing) return;
    this.woken = true;
    this.endPause?.();
  }

  async stop(): Promise<void> {
    this.stopping = true;
    this.endPause?.();
    await this.finished;
  }

  private async run(): Promise<void> {
    const { name, pauseMs, log } = this.options;
    while (!this.stopping) {
      this.woken = false;
      try {
        await this.work();
        if (this.failing) log.info(`${name} works again`);
        this.failing = false;
      } catch (error) {
        if (!this.failing)
          log[this.levelOfFailure()]({ err: error }, `${name} failed, and keeps trying`);
        this.failing = true;
      }
      await this.pause(this.failing ? PAUSE_AFTER_FAILURE_MS : pauseMs);
    }
  }

  /** Stopping may cut the connection that the work was waiting on. */
  private levelOfFailure(): 'debug' | 'warn' {
    return this.stopping ? 'debug' : 'warn';
  }

  private async pause(ms: number): Promise<void> {
    if (this.stopping || (this.woken && !this.failing)) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, ms);
      this.endPause = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
