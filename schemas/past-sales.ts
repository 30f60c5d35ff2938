import { z } from 'zod';
import { HISTORY_LIMITS } from '../domain/books/past-sales/past-sales.js';
import { phrase } from '../domain/language/phrase.js';
import { HISTORY_COLUMNS } from '../importers/books/columns.js';
import { daySchema, flagSchema } from './fields.js';
import { columnChoices, importedSchema, importQuery } from './menu-files.js';

export const daysQuery = z
  .object({ from: daySchema, to: daySchema })
  .refine(({ from, to }) => from <= to, {
    path: ['to'],
    error: phrase('must not be before from').key,
  });

export const historyQuery = importQuery.pick({ encoding: true, decimalMark: true }).extend({
  dateOrder: z
    .enum(['dmy', 'mdy'])
    .optional()
    .meta({ description: 'Settles dates such as 03/08/2019 where the file does not.' }),
  dryRun: flagSchema.meta({ description: 'Read the file, and store nothing.' }),
  taxIncluded: z
    .stringbool()
    .optional()
    .meta({ description: "Whether the file's amounts have its tax in them." }),
  column: columnChoices(HISTORY_COLUMNS, 'total=Amount'),
});

export const salesTotalsSchema = z.object({ orders: z.int(), items: z.int(), sales: z.int() });

// Not translated: for the API's reference.
const first = `The first ${HISTORY_LIMITS.listed}.`;

export const importedHistorySchema = salesTotalsSchema.extend({
  skipped: z.array(z.object({ row: z.int(), reason: z.string() })).meta({ description: first }),
  skippedRows: z.int(),
  tax: z.int().optional().meta({ description: 'Missing if the file has none.' }),
  taxIncluded: z.boolean().optional().meta({ description: 'Whether `sales` has `tax` in it.' }),
  columns: importedSchema.shape.columns,
  notes: importedSchema.shape.notes,
  from: daySchema,
  to: daySchema,
  currency: z.string(),
  added: z.int().meta({ description: "Of the file's orders, those that were new." }),
  replaced: z.int().meta({ description: 'Those that an earlier import had otherwise.' }),
  unmatched: z.array(z.string()).meta({ description: `Names that are not on the menu. ${first}` }),
});

export type { HistoryColumn } from '../importers/books/columns.js';
export type ImportedHistory = z.infer<typeof importedHistorySchema>;

export const storedHistorySchema = salesTotalsSchema.extend({
  from: daySchema.nullable(),
  to: daySchema.nullable(),
});

export type StoredHistory = z.infer<typeof storedHistorySchema>;
