import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { z } from 'zod';

/** Undefined for a file that is missing or damaged: each of these can be made again. */
export function readJsonFile<T>(file: string, schema: z.ZodType<T>): T | undefined {
  try {
    return schema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return undefined;
  }
}

export function writeJsonFile(file: string, value: unknown): void {
  writePrivateFile(file, JSON.stringify(value, null, 2));
}

/** Readers see the old content or the new, never a part. */
export function writePrivateFile(file: string, line: string): void {
  writeFileSync(`${file}.new`, `${line}\n`, { mode: 0o600 });
  renameSync(`${file}.new`, file);
}
