import { buffer } from 'node:stream/consumers';
import yauzl, { type Entry } from 'yauzl';
import type { Refused } from '../../domain/refusal.js';
import { refuseSize, TABLE_LIMITS } from './limits.js';

const XML_PART = /\.(?:xml|rels)$/;
const ROW_OR_CELL = /<(?:\w+:)?(row|c)(\s[^<>]*)?>/g;
const ADDRESS = /\sr\s*=\s*["']([A-Z]*)([^"']*)/;

interface Extent {
  /** Formatting alone can reach a spreadsheet's very last row. */
  formattedRows: number;
  rows: number;
  columns: number;
}

/**
 * The workbook reader inflates everything and fills each sheet's rectangle in memory, so a small
 * file with one far cell could exhaust it. This measures first. Throws if the archive is broken.
 */
export async function checkWorkbookSize(
  file: Buffer,
  maxRows: number,
): Promise<Refused | undefined> {
  const archive = await yauzl.fromBufferPromise(file);
  if (archive.entryCount > TABLE_LIMITS.workbookParts) return refuseSize('workbookParts');

  const parts: Entry[] = [];
  for await (const entry of archive.eachEntry()) {
    if (XML_PART.test(entry.fileName)) parts.push(entry);
  }
  // Declared sizes can be trusted: reading a part fails as soon as it outgrows its own.
  const inflatedBytes = parts.reduce((total, part) => total + part.uncompressedSize, 0);
  if (inflatedBytes > TABLE_LIMITS.inflatedBytes) return refuseSize('inflatedBytes');

  let cells = 0;
  for (const part of parts) {
    const xml = (await buffer(await archive.openReadStreamPromise(part))).toString('latin1');
    if (!xml.includes('sheetData')) continue;

    const { formattedRows, rows, columns } = extentOf(xml);
    if (rows > maxRows) return refuseSize('rows', maxRows);
    if (columns > TABLE_LIMITS.columns) return refuseSize('columns');
    cells += Math.max(formattedRows, rows * columns);
    if (cells > TABLE_LIMITS.cells) return refuseSize('cells');
  }
  return undefined;
}

function extentOf(xml: string): Extent {
  const extent = { formattedRows: 0, rows: 0, columns: 0 };
  for (const [, tag, attributes = ''] of xml.matchAll(ROW_OR_CELL)) {
    const [, letters = '', digits] = ADDRESS.exec(attributes) ?? [];
    const implied = extent.formattedRows + (tag === 'row' ? 1 : 0);
    const row = digits === undefined ? implied : Number(digits);
    if (Number.isNaN(row)) throw new Error('A cell has a malformed address.');

    extent.formattedRows = Math.max(implied, row);
    if (tag === 'c' && !attributes.endsWith('/')) {
      extent.rows = extent.formattedRows;
      extent.columns = Math.max(extent.columns, columnNumber(letters));
    }
  }
  return extent;
}

function columnNumber(letters: string): number {
  return Array.from(letters).reduce((number, letter) => number * 26 + parseInt(letter, 36) - 9, 0);
}
