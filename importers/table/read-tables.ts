import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { HeaderFinder, type Columns, type Header, type Mapping } from './header.js';
import { refuseRow } from './problem.js';
import { readSheets } from './read-sheets.js';
import { isFilled, type Sheet } from './sheet.js';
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
  const whole = candidates.filter(({ header }) => header.missing.length === 0);
  // Beside a sheet whose headings are certain, one that only seems to fit is something else.
  const certain = whole.filter(({ header }) => !header.guessed.some(({ required }) => required));
  for (const { sheet, header } of certain.length > 0 ? certain : whole) {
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

/** Where no heading is known, a title is told from a header by its single cell. */
export function likeliestHeader<Key extends string>(
  sheets: Sheet[],
  finder: HeaderFinder<Key>,
): Header<Key> | undefined {
  return sheets
    .flatMap(
      ({ rows }) =>
        finder.bestHeader(rows.filter(({ cells }) => cells.filter(isFilled).length > 1)) ?? [],
    )
    .sort((a, b) => b.matches - a.matches)[0];
}
