import { access, constants, stat } from 'node:fs/promises';
import { createInterface } from 'node:readline/promises';
import { isRefused, type Refusal, type Refused } from '../domain/refusal.js';
import { MINUTE } from '../domain/time.js';
import type { DateOrder } from '../importers/table/written-date.js';
import { UserError } from '../platform/user-error.js';
import { causeOf } from './read-file.js';
import { clearProgress } from './terminal.js';

export interface SalesFileOptions {
  column?: string[];
  encoding?: string;
  dateOrder?: DateOrder;
}

const ANSWER_WITHIN_MS = 10 * MINUTE;
const FLAGS: Record<string, string> = {
  dateOrder: '--date-order',
  decimalMark: '--decimal-mark',
  encoding: '--encoding',
};

/** Has a file of sales read, and once more if a person at the terminal can settle its dates. */
export async function readSalesWith<T>(
  file: string,
  dateOrder: DateOrder | undefined,
  read: (dateOrder?: DateOrder) => Promise<T | Refused>,
): Promise<T> {
  await checkReadable(file);
  const result = await read(dateOrder);
  if (!isRefused(result)) return result;

  const { refusal } = result;
  const mayAsk = refusal.field === 'dateOrder' && process.stdin.isTTY && process.stderr.isTTY;
  const answer = mayAsk && dateOrder === undefined ? await askDateOrder(refusal) : undefined;
  if (answer) return readSalesWith(file, answer, read);
  const flag = FLAGS[refusal.field ?? ''];
  throw new UserError(
    `${file}: ${flag ? refusal.detail.replace(/\.$/, `, with ${flag}.`) : refusal.detail}`,
  );
}

async function checkReadable(file: string): Promise<void> {
  const stats = await access(file, constants.R_OK)
    .then(() => stat(file))
    .catch((cause: unknown) => {
      throw new UserError(`Cannot read ${file}: ${causeOf(cause)}.`, { cause });
    });
  if (stats.isFile()) return;
  const cause = stats.isDirectory()
    ? 'it is a folder'
    : 'it is a pipe or device; save it as a file';
  throw new UserError(`Cannot read ${file}: ${cause}.`);
}

/** Undefined if no answer comes. */
async function askDateOrder({ detail }: Refusal): Promise<DateOrder | undefined> {
  clearProgress();
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const timer = setTimeout(() => terminal.close(), ANSWER_WITHIN_MS);
  console.error(detail.replace(/;[^;]*$/, '.'));
  terminal.setPrompt('Which comes first, the day or the month? [day/month] ');
  terminal.prompt();
  try {
    for await (const line of terminal) {
      if (/^(?:d|day|dmy)$/i.test(line.trim())) return 'dmy';
      if (/^(?:m|month|mdy)$/i.test(line.trim())) return 'mdy';
      terminal.prompt();
    }
    return undefined;
  } finally {
    clearTimeout(timer);
    terminal.close();
  }
}
