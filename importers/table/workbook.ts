import readXlsxFile from 'read-excel-file/universal';
import { isRefused, refuse, type Refused } from '../../domain/refusal.js';
import { isFilled, tidy, type Cell, type Sheet } from './sheet.js';
import { checkWorkbookSize } from './workbook-size.js';

const SPREADSHEET_DIGITS = 15;

/** Marks a number among the library's values, and keeps every digit of a long id. */
class StoredNumber {
  constructor(readonly digits: string) {}
}

export async function readWorkbook(file: Buffer, maxRows: number): Promise<Sheet[] | Refused> {
  const sheets = await unpack(file, maxRows);
  if (isRefused(sheets)) return sheets;

  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    rows: data
      .map((values, index) => ({ number: index + 1, cells: values.map(cellOf) }))
      .filter((row) => row.cells.some(isFilled)),
  }));
}

async function unpack(
  file: Buffer,
  maxRows: number,
): Promise<{ sheet: string; data: unknown[][] }[] | Refused> {
  try {
    const tooLarge = await checkWorkbookSize(file, maxRows);
    if (tooLarge) return tooLarge;
    return await readXlsxFile(new Uint8Array(file).buffer, {
      parseNumber: (digits) => new StoredNumber(digits),
    });
  } catch {
    // The libraries report a broken archive or sheet with errors of no particular class.
    return refuse(
      'invalid_request',
      'The file is a damaged workbook or another kind of archive; save the table as CSV or xlsx.',
    );
  }
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'string') return tidy(value);
  if (typeof value === 'boolean') return String(value).toUpperCase();
  if (value instanceof StoredNumber) return { type: 'number', text: asShown(value.digits) };
  if (value instanceof Date) return dateCell(value);
  return '';
}

/** A workbook stores 2.95 as 2.9500000000000002, and shows only the digits that are exact. */
function asShown(digits: string): string {
  if (/^-?\d+$/.test(digits)) return digits;
  return String(Number(Number(digits).toPrecision(SPREADSHEET_DIGITS)));
}

function dateCell(value: Date): Cell {
  // Times are fractions of a day, so midnight can come out a millisecond early.
  const rounded = new Date(Math.round(value.getTime() / 1000) * 1000);
  if (Number.isNaN(rounded.getTime())) return '#NUM!';
  return { type: 'date', text: rounded.toISOString().replace('.000Z', '') };
}
