import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { readHistory } from '../../../importers/books/read-history.js';

/** The file's figures with its orders as `taken`, or its refusal. */
export async function read(bytes: Buffer, options = {}) {
  const folder = await mkdtemp(path.join(tmpdir(), 'hotpass-test-'));
  const file = path.join(folder, 'sales');
  await writeFile(file, bytes);
  const taken = [];
  const result = await readHistory(
    { file, folder },
    { currency: 'EUR', today: '2025-01-01', ...options },
    (orders) => void taken.push(...orders),
  ).finally(() => rm(folder, { recursive: true }));
  return taken.length > 0 ? { ...result, taken } : result;
}
