import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { ENTRY_KINDS } from '../domain/menu/menu.js';
import { DISH_COLUMNS } from '../importers/menu/sheet/columns.js';
import { DECIMAL_MARKS } from '../importers/table/numeral.js';
import { messageOf } from '../platform/validate.js';
import { flagSchema } from './fields.js';

const KEYS = Object.keys(DISH_COLUMNS);
const CHOICE = new RegExp(`^(${KEYS.join('|')})=(.*)$`, 's');
const choice = z
  .string()
  .max(250)
  .regex(CHOICE, messageOf(phrase('must be KEY=HEADING, with a key from: {keys}', { keys: KEYS })));

export const importQuery = z.strictObject({
  dryRun: flagSchema.meta({
    description: 'Say what would change on the live menu, and change nothing.',
  }),
  draft: flagSchema.meta({ description: 'Change the draft, not the live menu.' }),
  encoding: z
    .string()
    .max(40)
    .optional()
    .meta({ description: 'For text that is not Unicode, such as windows-1250.' }),
  decimalMark: z
    .enum(DECIMAL_MARKS)
    .optional()
    .meta({ description: 'Settles prices such as 1.250 where the file does not.' }),
  column: z
    .preprocess((given) => [given].flat(), z.array(choice).max(KEYS.length))
    .optional()
    .meta({
      description: 'Such as `price=Takeaway price`, once for each column. `id=` leaves one unread.',
    }),
});

export function mappingOf(choices: string[] = []): Record<string, string> {
  return Object.fromEntries(
    choices.map((each) => {
      const [, key = '', heading = ''] = CHOICE.exec(each) ?? [];
      return [key, heading.replace(/^"(.*)"$/, '$1')];
    }),
  );
}

const sheet = z.string().optional().meta({ description: 'Only for a workbook.' });

export const importedSchema = z.object({
  created: z.int().meta({ description: 'This and the next two count dishes.' }),
  updated: z.int(),
  unchanged: z.int(),
  skipped: z.array(z.object({ row: z.int(), sheet, reason: z.string() })),
  changes: z.array(
    z.object({
      kind: z.enum(ENTRY_KINDS),
      id: z.string(),
      name: z.string(),
      change: z.enum(['created', 'updated']),
      fields: z.array(z.string()).meta({ description: 'Those that an update changes.' }),
      price: z.int().nullable(),
      priceBefore: z.int().nullable(),
    }),
  ),
  columns: z.array(z.object({ sheet, heading: z.string(), takenFor: z.string().nullable() })),
  notes: z.array(z.string()).meta({ description: 'What else a person should check.' }),
  currency: z.string(),
});

export type { DishColumn } from '../importers/menu/sheet/columns.js';
export type Imported = z.infer<typeof importedSchema>;
