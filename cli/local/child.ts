import { spawn, type ChildProcess } from 'node:child_process';
import { finishesWithin } from './deadline.js';
import type { LogFile } from './log-file.js';
import { signalGroup } from './process-ref.js';

export interface Command {
  program: string;
  args: string[];
  env: NodeJS.ProcessEnv;
  /** Opens the channel on which a Node program can send `ready`, and `{ progress }` before that. */
  ipc?: boolean;
}

const TAIL_LENGTH = 8_000;
const DRAIN_MS = 1_000;
const KILL_MS = 5_000;

/** One run of a program, in a process group of its own so that Ctrl-C reaches only its parent. */
export class Child {
  readonly pid: number | undefined;
  /** Resolves with how it ended, such as "exit code 1". */
  readonly ended: Promise<string>;
  readonly saidReady: Promise<void>;
  /** Hears what a Node program says of a slow start, such as a migration. */
  onProgress: (message: string) => void = () => undefined;
  private running = true;
  private outputTail = '';
  private errorTail = '';

  constructor({ program, args, env, ipc }: Command, log: LogFile) {
    const child = spawn(program, args, {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe', ipc ? 'ipc' : 'ignore'],
    });
    child.stdout?.setEncoding('utf8').on('data', (text: string) => {
      log.write(text);
      this.outputTail = (this.outputTail + text).slice(-TAIL_LENGTH);
    });
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      log.write(text);
      this.errorTail = (this.errorTail + text).slice(-TAIL_LENGTH);
    });
    this.pid = child.pid;
    this.ended = this.waitForEnd(child);
    this.saidReady = new Promise((resolve) => {
      child.on('message', (message) => {
        if (message === 'ready') resolve();
        else if (typeof message === 'object' && 'progress' in message)
          this.onProgress(String(message.progress));
      });
    });
  }

  get recentOutput(): string {
    return this.outputTail + this.errorTail;
  }

  get lastErrorLine(): string {
    return this.errorTail.trim().split('\n').at(-1) ?? '';
  }

  async stop(graceMs: number): Promise<void> {
    this.signal('SIGTERM');
    // A suspended process hears SIGTERM only once it runs again.
    this.signal('SIGCONT');
    if (await finishesWithin(graceMs, this.ended)) return;
    this.signal('SIGKILL');
    await finishesWithin(KILL_MS, this.ended);
  }

  private signal(signal: NodeJS.Signals): void {
    if (this.running && this.pid !== undefined) signalGroup(this.pid, signal);
  }

  private async waitForEnd(child: ChildProcess): Promise<string> {
    const drained = new Promise((resolve) => child.once('close', resolve));
    const how = await new Promise<string>((resolve) => {
      child.on('error', (error) => resolve(error.message));
      child.once('exit', (code, signal) => resolve(signal ?? `exit code ${String(code)}`));
    });
    // Whatever it started would otherwise keep its port and its pipes.
    this.signal('SIGKILL');
    this.running = false;
    await finishesWithin(DRAIN_MS, drained);
    return how;
  }
}
