import { UserError } from '../../platform/user-error.js';
import { codeOf } from '../backup/disk.js';
import { finishesWithin } from '../local/deadline.js';

export interface Finding {
  status: 'ok' | 'warning' | 'failed' | 'skipped';
  detail: string;
  fix?: string;
}
export type Check = { name: string } & Finding;

export const TIMEOUT_MS = 5_000;
const CHECK_SECONDS = 40;

export const ok = (detail: string): Finding => ({ status: 'ok', detail });
export const skipped = (detail: string): Finding => ({ status: 'skipped', detail });
export const warning = (detail: string, fix: string): Finding => ({
  status: 'warning',
  detail,
  fix,
});
export const failed = (detail: string, fix: string): Finding => ({ status: 'failed', detail, fix });

/** Never throws, and never quotes a library's error, which may hold a password. */
export async function check(
  name: string,
  look: () => Finding | Promise<Finding>,
  seconds = CHECK_SECONDS,
): Promise<Check> {
  try {
    const finding = Promise.resolve(look());
    if (await finishesWithin(seconds * 1000, finding)) return { name, ...(await finding) };
    return {
      name,
      ...failed(`No answer came in ${seconds} seconds.`, 'Check its address and its load.'),
    };
  } catch (error) {
    if (error instanceof UserError) return { name, status: 'failed', detail: error.message };
    const kind = codeOf(error) || (error instanceof Error ? error.name : 'error');
    return {
      name,
      ...failed(
        `It could not be checked (${kind}).`,
        'Check that this user has the rights to it, and try again.',
      ),
    };
  }
}
