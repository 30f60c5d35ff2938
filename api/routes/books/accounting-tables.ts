// Not translated, in this whole file: the layouts that Xero and QuickBooks Online import.
import { DateTime } from 'luxon';
import type { JournalDay, Records } from '../../../application/books/records.js';
import { tableOf, text, type Columns, type Table } from '../../downloads/table.js';
import { codeCell, linesOf, type JournalLine } from './record-tables.js';

/** The most lines, beside the headings, that each takes in one file. */
const LINES_PER_FILE = { xero: 299, quickbooks: 999 };

/** One journal for each day, in as many files as the program needs. */
export async function* accountingTables(
  records: Records,
  program: keyof typeof LINES_PER_FILE,
): AsyncGenerator<Table> {
  const { id, name, currency, accounting } = records.location;
  const layouts: Record<typeof program, Columns<JournalLine>> = {
    xero: {
      '*Narration': ({ day }) => text(`Sales at ${name}, ${day}`),
      // Xero reads dates day first. With the month in words, it cannot be mistaken.
      '*Date': ({ day }) => DateTime.fromISO(day, { locale: 'en-US' }).toFormat('d MMM yyyy'),
      Description: (row) => text(row.name),
      '*AccountCode': (row) => codeCell(row.code ?? row.name),
      '*TaxRate': () => text(accounting?.noTaxRate ?? 'Tax Exempt'),
      '*Amount': (row, money) => money(row.amount),
    },
    quickbooks: {
      'Journal No.': ({ day }) => `${id.slice(0, 10)}-${day}`,
      'Journal Date': (row) => row.day,
      'Account Name': (row) => codeCell(row.code ?? row.name),
      Description: (row) => text(row.name),
      Debits: ({ amount }, money) => money(amount > 0 ? amount : null),
      Credits: ({ amount }, money) => money(amount < 0 ? -amount : null),
    },
  };
  let number = 0;
  for await (const days of filesOf(records.journal(), LINES_PER_FILE[program]))
    yield {
      ...tableOf(`${program}-${++number}`, linesOf(days), layouts[program], currency),
      isForImport: true,
    };
}

/** A journal must balance, so a day is never split between two files. */
async function* filesOf(
  days: AsyncIterable<JournalDay>,
  most: number,
): AsyncGenerator<JournalDay[]> {
  let file: JournalDay[] = [];
  for await (const day of days) {
    const lines = [...file, day].flatMap(({ postings }) => postings).length;
    if (lines > most && file.length > 0) {
      yield file;
      file = [];
    }
    file.push(day);
  }
  if (file.length > 0) yield file;
}
