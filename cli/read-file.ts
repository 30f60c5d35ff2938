import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { LIMITS } from '../domain/limits.js';
import { isRefused, type Refused } from '../domain/refusal.js';
import { UserError } from '../platform/user-error.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'you have no permission to',
};

/** Gives a user's file to an importer, and names the file in whatever goes wrong. */
export async function readFileWith<T>(
  file: string,
  importer: (bytes: Uint8Array) => Promise<T | Refused>,
): Promise<T> {
  const result = await importer(await readBytes(file));
  if (isRefused(result)) throw new UserError(`${file}: ${result.refusal.detail}`);
  return result;
}

async function readBytes(file: string): Promise<Buffer> {
  try {
    // One byte past the limit is all that an importer needs to refuse a file of any size.
    return await buffer(createReadStream(file, { end: LIMITS.fileBytes }));
  } catch (cause) {
    throw new UserError(`Cannot read ${file}: ${causeOf(cause)}.`, { cause });
  }
}

/** Why a file could not be read or written, in plain words where there are any. */
export function causeOf(cause: unknown): string {
  const code = cause instanceof Error && 'code' in cause ? String(cause.code) : String(cause);
  return CAUSES[code] ?? code;
}
