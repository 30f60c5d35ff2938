import { z } from 'zod';
import { phrase } from '../domain/language/phrase.js';
import { ENTRY_KINDS } from '../domain/menu/menu.js';
import { DISH_COLUMNS } from '../importers/menu/sheet/columns.js';
import { DECIMAL_MARKS } from '../importers/table/numeral.js';
import { messageOf } from '../platform/validate.js';
import { flagSchema } from './fields.js';

/** Choices such as `price=Takeaway price`, once for each column. */
export function columnChoices(
  columns: object,
  example: string,
): z.ZodOptional<z.ZodType<string[]>> {
  const keys = Object.keys(columns);
  const choice = z
    .string()
    .max(250)
    .regex(
      new RegExp(`^(${keys.join('|')})=`),
      messageOf(phrase('must be KEY=HEADING, with a key from: {keys}', { keys })),
    );
  return z
    .preprocess((given) => [given].flat(), z.array(choice).max(keys.length))
    .optional()
    .meta({
      description: `Such as \`${example}\`, once for each column. With no heading, a column is left unread.`,
    });
}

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
  column: columnChoices(DISH_COLUMNS, 'price=Takeaway'),
});

const sheet = z.string().optional().meta({ description: 'Only for a workbook.' });

export const importedSchema = z.object({
  created: z.int().meta({ description: 'This and the next two count dishes.' }),
  updated: z.int(),
  unchanged: z.int(),
  skipped: z.array(
    z.object({
      row: z.int(),
      sheet,
      name: z.string().optional().meta({ description: 'Of its dish.' }),
      reason: z.string(),
    }),
  ),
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
