import { z } from 'zod';
import { openRecords } from '../../../application/books/records.js';
import type { Summary } from '../../../domain/books/roll-ups/summary.js';
import { isRefused } from '../../../domain/refusal.js';
import { daysQuery } from '../../../schemas/past-sales.js';
import {
  downloadArchive,
  downloadTable,
  downloadWorkbook,
  formatSchema,
  MEDIA_TYPES,
  ZIP,
} from '../../downloads/replies.js';
import type { Table } from '../../downloads/table.js';
import { route } from '../../route.js';
import { accountingTables } from './accounting-tables.js';
import { RECORD_TABLES, recordTable } from './record-tables.js';
import { summaryTable, TABLES } from './report-tables.js';

const path = '/v1/locations/{location}/reports';

const FOR_THE_ACCOUNTANT = ['totals', 'days', 'tax', 'tenders', 'categories', 'people'] as const;

export const reportDownloadRoutes = [
  route({
    method: 'get',
    path: `${path}/export`,
    summary:
      'Get one table of the summary, or the journal, the orders or the voids, for a spreadsheet',
    useCase: openRecords,
    query: daysQuery.safeExtend({
      table: z.enum([...TABLES, ...RECORD_TABLES]).default('days'),
      format: formatSchema,
    }),
    download: Object.values(MEDIA_TYPES),
    call: async ({ params, query: { table, format, from, to } }, run) => {
      const records = await run({ from, to });
      const name = [params.location, table, from, to].join('-');
      if (table === 'orders' || table === 'voids')
        return downloadTable(recordTable(records, table), format, name);
      // Reading the summary also completes the journal of days that version 1 served.
      const report = await records.summary();
      if (isRefused(report)) return report;
      return table === 'journal'
        ? downloadTable(recordTable(records, table), format, name)
        : downloadTable(summaryTable(report, table), format, marked(name, report));
    },
  }),

  route({
    method: 'get',
    path: `${path}/books`,
    summary:
      'Get all that an accountant needs of some days: a workbook, or a zip of CSV files with journals for Xero and QuickBooks',
    useCase: openRecords,
    query: daysQuery.safeExtend({ format: formatSchema }),
    download: [ZIP, MEDIA_TYPES.xlsx],
    call: async ({ params, query: { format, from, to } }, run) => {
      const records = await run({ from, to });
      const report = await records.summary();
      if (isRefused(report)) return report;
      const name = marked([params.location, 'books', from, to].join('-'), report);
      const tables = [
        ...FOR_THE_ACCOUNTANT.map((table) => summaryTable(report, table)),
        ...RECORD_TABLES.map((table) => recordTable(records, table)),
      ];
      async function* withJournals(): AsyncGenerator<Table> {
        yield* tables;
        yield* accountingTables(records, 'xero');
        yield* accountingTables(records, 'quickbooks');
      }
      return format === 'xlsx'
        ? downloadWorkbook(tables, name)
        : downloadArchive(withJournals(), name);
    },
  }),
];

function marked(name: string, { generated }: Summary): string {
  return generated ? `${name}-generated` : name;
}
