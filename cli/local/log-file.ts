import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import path from 'node:path';

const MAX_BYTES = 10 * 1024 * 1024;

/** A log that keeps its newest part in NAME.log and the part before in NAME.log.1. */
export class LogFile {
  constructor(
    readonly file: string,
    private readonly maxBytes = MAX_BYTES,
  ) {
    mkdirSync(path.dirname(file), { recursive: true });
  }

  write(output: Buffer | string): void {
    try {
      const bytes = statSync(this.file, { throwIfNoEntry: false })?.size ?? 0;
      if (bytes >= this.maxBytes) renameSync(this.file, `${this.file}.1`);
      appendFileSync(this.file, output);
    } catch {
      // A full disk must cost log lines, not the supervisor and with it every server.
    }
  }
}
