import { z } from 'zod';
import { HISTORY_LIMITS } from '../domain/books/past-sales/past-sales.js';
import { phrase } from '../domain/language/phrase.js';
import { HISTORY_COLUMNS } from '../importers/books/columns.js';
import { messageOf } from '../platform/validate.js';
import { daySchema } from './fields.js';
import { importQuery } from './menu-files.js';

const KEYS = Object.keys(HISTORY_COLUMNS);
const choice = z
  .string()
  .max(250)
  .regex(
    new RegExp(`^(${KEYS.join('|')})=`),
    messageOf(phrase('must be KEY=HEADING, with a key from: {keys}', { keys: KEYS })),
  );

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
  column: z
    .preprocess((given) => [given].flat(), z.array(choice).max(KEYS.length))
    .optional()
    .meta({
      description: 'Such as `total=Amount`, once for each column. `status=` leaves one unread.',
    }),
});

export const salesTotalsSchema = z.object({ orders: z.int(), items: z.int(), sales: z.int() });

// Not translated: for the API's reference.
const first = `The first ${HISTORY_LIMITS.listed}.`;

export const importedHistorySchema = salesTotalsSchema.extend({
  skipped: z.array(z.object({ row: z.int(), reason: z.string() })).meta({ description: first }),
  skippedRows: z.int(),
  from: daySchema,
  to: daySchema,
  currency: z.string(),
  added: z.int().meta({ description: "Of the file's orders, those that were new." }),
  replaced: z.int().meta({ description: 'Those that an earlier import had otherwise.' }),
  unmatched: z.array(z.string()).meta({ description: `Names that are not on the menu. ${first}` }),
});

export type ImportedHistory = z.infer<typeof importedHistorySchema>;

export const storedHistorySchema = salesTotalsSchema.extend({
  from: daySchema.nullable(),
  to: daySchema.nullable(),
});

export type StoredHistory = z.infer<typeof storedHistorySchema>;
