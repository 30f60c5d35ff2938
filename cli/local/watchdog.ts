import { spawn, type ChildProcessByStdio } from 'node:child_process';
import type { Writable } from 'node:stream';

// Each line replaces the list of groups. The pipe closes however its writer ends, SIGKILL included.
const SCRIPT = `
while read -r line; do groups=$line; done
for group in $groups; do kill -s KILL -- "-$group"; done
`;

/**
 * Ends the children when this process dies without doing so. It kills rather than asks, because
 * every server recovers from a crash and a new start may already be waiting for their files.
 */
export class Watchdog {
  private shell: ChildProcessByStdio<Writable, null, null> | undefined;

  watch(groupLeaderPids: number[]): void {
    this.shell ??= this.launch();
    this.shell.stdin.write(`${groupLeaderPids.join(' ')}\n`);
  }

  dismiss(): void {
    this.shell?.stdin.end('\n');
  }

  private launch(): ChildProcessByStdio<Writable, null, null> {
    // Detached, so that a signal to this process's whole group spares it.
    const shell = spawn('/bin/sh', ['-c', SCRIPT, 'hotpass-watchdog'], {
      detached: true,
      env: {},
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    const forget = (): void => {
      if (this.shell === shell) this.shell = undefined;
    };
    shell.on('exit', forget).on('error', forget);
    shell.stdin.on('error', forget);
    return shell;
  }
}
