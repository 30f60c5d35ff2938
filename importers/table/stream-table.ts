import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { isRefused, type Refused } from '../../domain/refusal.js';
import { chooseDecoding, type Decoding } from './decode.js';
import { HEADER_WITHIN_ROWS, type Header, type HeaderFinder } from './header.js';
import { TABLE_LIMITS } from './limits.js';
import { refuseRow, withHeadings } from './problem.js';
import { formatOf, readSheets } from './read-sheets.js';
import { findTables, likeliestHeader, NO_ROWS, refuseNearest } from './read-tables.js';
import type { Row } from './sheet.js';
import { gatherEvidence, streamRows } from './stream-rows.js';
import { Table } from './table.js';

/** A table in parts, which can be gone through more than once. Any part may have a `footer`. */
export type TableStream<Key extends string> = () =>
  AsyncIterable<Table<Key> | Refused> | Iterable<Table<Key>>;

const START_BYTES = 4096;

/** Text of any size is read a part at a time. A workbook is read whole, and each sheet is a part. */
export async function streamTable<Key extends string>(
  file: string,
  finder: HeaderFinder<Key>,
  encoding?: string,
): Promise<TableStream<Key> | Refused> {
  const start = await buffer(createReadStream(file, { end: START_BYTES - 1 }));
  const format = formatOf(start);
  if (isRefused(format)) return format;

  if (format === 'workbook') {
    // One byte past the limit is enough to be refused.
    const bytes = await buffer(createReadStream(file, { end: TABLE_LIMITS.fileBytes }));
    const sheets = await readSheets(bytes);
    if (isRefused(sheets)) return sheets;
    const tables = findTables(sheets, finder);
    return isRefused(tables)
      ? withHeadings(tables, likeliestHeader(sheets, finder)?.row)
      : () => tables;
  }
  const decoding = chooseDecoding(await gatherEvidence(file, start), encoding);
  return isRefused(decoding) ? decoding : () => partsOf(file, decoding, finder);
}

async function* partsOf<Key extends string>(
  file: string,
  decoding: Decoding,
  finder: HeaderFinder<Key>,
): AsyncGenerator<Table<Key> | Refused> {
  let header: Header<Key> | Refused | undefined;
  let isEmpty = true;
  for await (const rows of withLongStart(
    streamRows(file, decoding, (text) => finder.isHeading(text)),
  )) {
    if (isRefused(rows)) {
      yield rows;
      return;
    }
    header ??= headerOf(rows, finder);
    if (isRefused(header)) {
      yield header;
      return;
    }
    const part = new Table({ rows }, header);
    isEmpty &&= part.rows.length === 0;
    yield part;
  }
  if (isEmpty) yield NO_ROWS;
}

/** Joins the first batches until they hold every row that could be the header. */
async function* withLongStart(
  batches: AsyncIterable<Row[] | Refused>,
): AsyncGenerator<Row[] | Refused> {
  let start: Row[] | undefined = [];
  for await (const rows of batches) {
    const joined: Row[] | Refused = start && !isRefused(rows) ? start.concat(rows) : rows;
    start = start && !isRefused(joined) && joined.length < HEADER_WITHIN_ROWS ? joined : undefined;
    if (!start) yield joined;
  }
  if (start) yield start;
}

function headerOf<Key extends string>(
  rows: Row[],
  finder: HeaderFinder<Key>,
): Header<Key> | Refused {
  const header = finder.bestHeader(rows);
  if (!header) return refuseNearest([]);
  const [problem] = [...header.missing, ...header.ambiguous];
  return problem ? withHeadings(refuseRow(header.row.number, problem), header.row) : header;
}
