import { z } from 'zod';
import { download, type Reply } from '../replies.js';
import type { Refused } from '../../domain/refusal.js';
import { csvOf } from './csv.js';
import type { Table } from './table.js';
import { xlsxOf } from './xlsx.js';
import { zipOf, type ZippedFile } from './zip.js';

export const MEDIA_TYPES = {
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
export const ZIP = 'application/zip';

export const formatSchema = z.enum(['csv', 'xlsx']).default('csv');

type Download = Reply<undefined> | Refused;

/** `name` is the file's, without its ending. */
export function downloadTable(
  table: Table,
  format: keyof typeof MEDIA_TYPES,
  name: string,
): Download {
  return format === 'csv'
    ? download(csvOf(table), `${MEDIA_TYPES.csv}; charset=utf-8`, `${name}.csv`)
    : downloadWorkbook([table], name);
}

export function downloadWorkbook(tables: Table[], name: string): Download {
  return download(xlsxOf(tables), MEDIA_TYPES.xlsx, `${name}.xlsx`);
}

/** A CSV file for each table. */
export function downloadArchive(tables: AsyncIterable<Table>, name: string): Download {
  async function* files(): AsyncGenerator<ZippedFile> {
    for await (const table of tables) yield { name: `${table.name}.csv`, content: csvOf(table) };
  }
  return download(zipOf(files()), ZIP, `${name}.zip`);
}
