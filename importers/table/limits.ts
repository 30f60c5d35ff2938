import { phrase } from '../../domain/language/phrase.js';
import { LIMITS } from '../../domain/limits.js';
import { refuse, type Refused } from '../../domain/refusal.js';

const MEGABYTE = 1024 * 1024;

export const TABLE_LIMITS = {
  fileBytes: LIMITS.fileBytes,
  inflatedBytes: 100 * MEGABYTE,
  workbookParts: 1000,
  rows: 500_000,
  columns: 1000,
  /** Blank cells count too: they take memory all the same. */
  cells: 10_000_000,
} as const;

export function refuseSize(
  passed: keyof typeof TABLE_LIMITS,
  limit: number = TABLE_LIMITS[passed],
): Refused {
  const megabytes = limit / MEGABYTE;
  const excess = {
    fileBytes: phrase('The file is larger than the limit of {megabytes} MB', { megabytes }),
    inflatedBytes: phrase('The file unpacks to more than the limit of {megabytes} MB', {
      megabytes,
    }),
    workbookParts: phrase(
      'The file has more than the limit of {limit, number} sheets, pictures and other parts',
      { limit },
    ),
    rows: phrase('The file has more than the limit of {limit, number} rows', { limit }),
    columns: phrase('The file has more than the limit of {limit, number} columns', { limit }),
    cells: phrase('The file has more than the limit of {limit, number} cells', { limit }),
  }[passed];
  return refuse(
    'too_large',
    phrase('{excess}; remove what is not needed, or split it.', { excess }),
  );
}
