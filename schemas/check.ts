import { z } from 'zod';
import { LIMITS } from '../domain/limits.js';
import { TENDER_METHODS } from '../domain/payments/tender-kinds.js';
import { CHECK_LIMITS } from '../domain/tables/check.js';
import { PLAN, type Table } from '../domain/tables/table.js';
import { CHECK_STATUSES, type CheckView } from '../domain/tables/view.js';
import { echoedId, idSchema, nameSchema, noteSchema, timeSchema } from './fields.js';
import { lineSchema, orderFields, orderLineSchema } from './order.js';

export const tableBody = z.strictObject({
  id: echoedId,
  name: nameSchema.max(20),
  seats: z.int().min(1).max(CHECK_LIMITS.seats).optional(),
  area: nameSchema.optional(),
  place: z
    .strictObject({
      row: z.int().min(1).max(PLAN.rows),
      column: z.int().min(1).max(PLAN.columns),
    })
    .optional()
    .meta({ description: "On its area's plan. Without one, it takes the first free place." }),
});
export const tableSchema = tableBody
  .extend({ id: z.string() })
  .meta({ id: 'Table' }) satisfies z.ZodType<Table>;

export const seatSchema = z.int().min(1).max(CHECK_LIMITS.seats);
export const courseSchema = z.int().min(1).max(CHECK_LIMITS.courses);
export const guestsSchema = z.int().min(1).max(999);

export const roundSchema = z.strictObject({
  lines: z
    .array(lineSchema.extend({ seat: seatSchema.optional(), course: courseSchema.optional() }))
    .min(1)
    .max(LIMITS.linesPerOrder),
  note: noteSchema.optional(),
});

export const unitsSchema = z.strictObject({
  id: idSchema,
  quantity: z.int().min(1).optional().meta({ description: 'By default, all of the line.' }),
});

export function linesOfCheck<Line extends z.ZodType>(line: Line): z.ZodArray<Line> {
  return z.array(line).min(1).max(CHECK_LIMITS.lines);
}

const card = z.object({ brand: z.string(), last4: z.string() }).optional();
const text = z.string().nullable();

const checkFields = orderFields
  .pick({
    id: true,
    number: true,
    version: true,
    location: true,
    day: true,
    currency: true,
    totals: true,
    payment: true,
    atReader: true,
    lastPayment: true,
    smallestCoin: true,
    createdAt: true,
    settledAt: true,
  })
  .extend({
    status: z.enum(CHECK_STATUSES),
    table: text.meta({ description: "Its table's id. Null for a tab." }),
    tableName: text,
    name: text,
    guests: z.int().nullable(),
    waiter: text.optional(),
    code: z.string().meta({ description: 'What guests type to join it.' }),
    lines: z.array(
      orderLineSchema
        .omit({ fireAt: true, startedAt: true, readyAt: true, ticketId: true, revision: true })
        .extend({
          totalWithFees: z.int(),
          paidQuantity: z.number().meta({ description: 'A fraction where a dish is shared.' }),
          order: z.string().meta({ description: 'The round that cooks it, as its `orderLine`.' }),
          orderLine: z.string(),
          isHeld: z.boolean().meta({ description: 'Its course has not been fired.' }),
        }),
    ),
    due: z.int().meta({ description: 'Below 0 while cash is owed back.' }),
    payments: z.array(
      z.object({
        id: z.string(),
        method: z.enum(TENDER_METHODS),
        tender: z.string().optional(),
        card,
        amount: z.int().meta({ description: 'Without the tip.' }),
        tip: z.int(),
        covers: z.array(z.object({ id: z.string(), quantity: z.number() })),
        at: timeSchema,
      }),
    ),
    orders: z.array(z.string()).meta({ description: "Its rounds' ids: one for each course." }),
    heldCard: z.object({ amount: z.int(), card }).nullable(),
    lost: z
      .array(
        z.object({
          name: z.string(),
          quantity: z.int(),
          reason: z.string().optional(),
          at: timeSchema,
        }),
      )
      .meta({ description: 'The latest dishes that came off because their round lost them.' }),
    billAskedAt: timeSchema.nullable(),
    mergedInto: text,
    closedAt: timeSchema.nullable(),
  });

export const checkSchema = checkFields.meta({ id: 'Check' }) satisfies z.ZodType<CheckView>;
export const paidCheckSchema = checkFields.extend({
  paymentId: z.string().meta({ description: 'Its id among `payments`, once it has gone through.' }),
  isDecided: z.boolean().meta({ description: 'False with a 202.' }),
});
