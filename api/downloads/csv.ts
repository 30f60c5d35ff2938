import { stringify } from 'csv-stringify/sync';
import { writeText } from '../../importers/menu/export/text.js';
import { batchesOf, type Cell, type Table } from './table.js';

const FORMAT = { record_delimiter: 'windows', quoted_match: /\n/ } as const;

export async function* csvOf(table: Table): AsyncGenerator<string> {
  // Without a byte-order mark, Excel takes UTF-8 for the machine's code page.
  yield stringify([table.headings], { ...FORMAT, bom: !table.isForImport });
  for await (const rows of batchesOf(table))
    yield stringify(
      rows.map((row) => row.map(write)),
      FORMAT,
    );
}

function write(cell: Cell): string | number | null {
  if (cell === null || typeof cell !== 'object') return cell;
  return 'text' in cell ? writeText(cell.text) : cell.decimal;
}
