import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { HeaderFinder, type Columns, type Header, type Mapping } from './header.js';
import { refuseRow } from './problem.js';
import { readSheets } from './read-sheets.js';
import type { Sheet } from './sheet.js';
import { Table } from './table.js';

export interface TableOptions<Key extends string> {
  encoding?: string;
  mapping?: Mapping<Key>;
}

export const NO_ROWS = refuse('invalid_request', 'The file has headings but no rows.');

type Tables<Key extends string> = [Table<Key>, ...Table<Key>[]];

/** Gives a table for each sheet of the file that has the columns. */
export async function readTables<Key extends string>(
  bytes: Uint8Array,
  columns: Columns<Key>,
  options: TableOptions<NoInfer<Key>> = {},
): Promise<Tables<Key> | Refused> {
  const finder = new HeaderFinder<Key>(columns, options.mapping);
  const sheets = await readSheets(bytes, {
    encoding: options.encoding,
    isHeading: (text) => finder.isHeading(text),
  });
  return isRefused(sheets) ? sheets : findTables(sheets, finder);
}

/** For a workbook with tables of several kinds: read its sheets once, and search them for each. */
export function findTables<Key extends string>(
  sheets: Sheet[],
  finder: HeaderFinder<Key>,
): Tables<Key> | Refused {
  const candidates = sheets.flatMap((sheet) => {
    const header = finder.bestHeader(sheet.rows);
    return header ? [{ sheet, header }] : [];
  });

  const tables: Table<Key>[] = [];
  for (const { sheet, header } of candidates) {
    if (header.missing.length > 0) continue;
    const [ambiguity] = header.ambiguous;
    if (ambiguity) return refuseRow(header.row.number, ambiguity, sheet.name);
    tables.push(new Table(sheet, header));
  }

  const [first, ...others] = tables.filter((table) => table.rows.length > 0);
  if (first) return [first, ...others];
  if (tables.length > 0) return NO_ROWS;
  return refuseNearest(candidates);
}

export function refuseNearest(candidates: { sheet: Sheet; header: Header<string> }[]): Refused {
  const [nearest] = candidates.toSorted((a, b) => b.header.matches - a.header.matches);
  const problem = nearest?.header.missing[0];
  if (!problem) return refuse('invalid_request', 'The file is empty.');
  return refuseRow(nearest.header.row.number, problem, nearest.sheet.name);
}
