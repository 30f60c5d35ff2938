import { z } from 'zod';
import { UserError } from '../../platform/user-error.js';

const CAUSES: Partial<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk is full',
  EROFS: 'the disk is read-only',
  EACCES: 'this user may not use a file or folder that it needs',
  ENOTDIR: 'a part of its path is a file',
};

/** Gives the usual failures of a disk a sentence that begins with `what`, and passes on the rest. */
export function explainDisk(what: string, cause: unknown): unknown {
  const reason = CAUSES[codeOf(cause)];
  return reason ? new UserError(`${what}, because ${reason}.`, { cause }) : cause;
}

export function codeOf(error: unknown): string {
  return z.object({ code: z.string() }).safeParse(error).data?.code ?? '';
}
