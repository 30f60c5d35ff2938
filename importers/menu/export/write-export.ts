import { stringify } from 'csv-stringify/sync';
import writeXlsxFile from 'write-excel-file/node';
import { categoriesInOrder, dishesInOrder, type Menu } from '../../../domain/menu/menu.js';
import { COLUMNS } from './layout.js';
import { RowWriter } from './write-rows.js';

// Not translated, in this whole file: an export's own words, which an import reads back.

export type ExportFormat = 'csv' | 'xlsx';

/** The whole menu as one table, which an import reads back without loss. */
export async function writeExport(
  menu: Menu,
  currency: string,
  format: ExportFormat,
): Promise<Uint8Array> {
  const writer = new RowWriter(menu, currency);
  const rows = [
    ...categoriesInOrder(menu).map((category) => writer.category(category)),
    ...dishesInOrder(menu).flatMap((dish) => writer.dish(dish)),
    ...[...menu.entries.group.values()].flatMap((group) => writer.group('shared group', group)),
    ...[...menu.entries.priceRule.values()].map((rule) => writer.priceRule(rule)),
  ];
  const keys = Object.keys(COLUMNS);
  const header = Object.entries(COLUMNS).map(
    ([
      key,
      {
        headings: [heading = key],
      },
    ]) => (key === 'price' ? `${heading} (${currency})` : heading),
  );
  const cells = rows.map((row: Record<string, string | undefined>) => keys.map((key) => row[key]));

  // Without a byte-order mark, Excel takes UTF-8 for the machine's code page.
  if (format === 'csv')
    return Buffer.from(
      stringify([header, ...cells], { bom: true, record_delimiter: 'windows', quoted_match: /\n/ }),
    );

  const typed = cells.map((row) =>
    row.map((cell, column) => (cell && keys[column] === 'price' ? Number(cell) : cell)),
  );
  return writeXlsxFile([header, ...typed], { sheet: 'Menu', stickyRowsCount: 1 }).toBuffer();
}
