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
  const count = limit.toLocaleString('en');
  const excess = {
    fileBytes: `is larger than the limit of ${limit / MEGABYTE} MB`,
    inflatedBytes: `unpacks to more than the limit of ${limit / MEGABYTE} MB`,
    workbookParts: `has more than the limit of ${count} sheets, pictures and other parts`,
    rows: `has more than the limit of ${count} rows`,
    columns: `has more than the limit of ${count} columns`,
    cells: `has more than the limit of ${count} cells`,
  }[passed];
  return refuse('too_large', `The file ${excess}; remove what is not needed, or split it.`);
}
