import { z } from 'zod';
import { WEEKDAYS } from '../domain/locations/hours.js';
import type { Comparison } from '../domain/books/roll-ups/compare.js';
import type { Summary } from '../domain/books/roll-ups/summary.js';
import { UNITS } from '../domain/stock/units.js';
import { daySchema } from './fields.js';
import { salesTotalsSchema } from './past-sales.js';
import { TENDER_METHODS } from '../domain/payments/tender-kinds.js';

export const salesReportSchema = salesTotalsSchema.extend({
  tips: z.int(),
  refunds: z.int(),
  topItems: z.array(z.object({ name: z.string(), quantity: z.int() })),
  imported: salesTotalsSchema.optional().meta({
    description:
      'The part of the totals that was imported, if any was. It has no tax, tips, discounts, refunds, tenders, kitchen times or food cost.',
  }),
  generated: salesTotalsSchema
    .optional()
    .meta({ description: 'The part of the totals that was made up for the demo, if any was.' }),
});

export const stationTimesSchema = z.object({
  station: z.string(),
  tickets: z.int(),
  meanSeconds: z.int(),
  p95Seconds: z.int(),
  onTime: z.number(),
});

const sales = z.object({ orders: z.int(), sales: z.int() });

const figures = salesTotalsSchema.extend({
  tips: z.int(),
  tax: z.int(),
  discounts: z.int(),
  fees: z.int(),
  refunds: z.int(),
  cancelled: z.int().meta({ description: 'A count of orders.' }),
});

const headline = figures.extend({
  currency: z.string(),
  meanOrder: z.int().nullable(),
  medianOrder: z.int().nullable(),
  completionSeconds: z
    .object({ mean: z.int(), median: z.int(), p95: z.int() })
    .nullable()
    .meta({ description: 'From reaching the kitchen to the hand-over.' }),
});

const ingredientUse = z.object({
  id: z.string(),
  name: z.string(),
  unit: z.enum(UNITS).nullable(),
  used: z.int(),
  usedValue: z.int(),
  wasted: z.int(),
  wastedValue: z.int(),
  variance: z.int().meta({ description: 'Below 0 for stock that a count found missing.' }),
  varianceValue: z.int(),
  isCosted: z.boolean().meta({ description: 'False if some of it moved while it had no cost.' }),
});

export const summarySchema = salesReportSchema.extend({
  ...headline.shape,
  days: z
    .array(figures.extend({ day: daySchema }))
    .meta({ description: 'Only those on which something happened.' }),
  hours: z.array(sales.extend({ hour: z.int() })),
  ordersWithoutTime: z.int().meta({ description: 'Imported orders that `hours` leaves out.' }),
  weekdays: z.array(
    sales.extend({
      weekday: z.enum(WEEKDAYS),
      days: z.int().meta({ description: 'How many such days had orders.' }),
    }),
  ),
  taxRates: z.array(z.object({ percent: z.number(), net: z.int(), tax: z.int() })),
  tenders: z.array(
    z.object({
      method: z.enum(TENDER_METHODS),
      payments: z.int(),
      taken: z.int().meta({ description: 'With tips.' }),
      refunded: z.int(),
    }),
  ),
  stations: z.array(stationTimesSchema.extend({ name: z.string() })),
  foodCost: z.object({
    cost: z.int(),
    percent: z
      .number()
      .nullable()
      .meta({ description: 'Of sales without tax, leaving out those that were imported.' }),
    waste: z.int(),
    variance: z.int(),
    ingredients: z.array(ingredientUse),
  }),
}) satisfies z.ZodType<Summary>;

const compared = headline.extend({ importedOrders: z.int(), generatedOrders: z.int() });

export const comparisonSchema = z.object({
  locations: z.array(compared.extend({ id: z.string(), name: z.string() })),
  totals: z.array(compared).meta({ description: 'One for each currency.' }),
}) satisfies z.ZodType<Comparison>;

export const rebuiltSchema = z.object({
  days: z.int().meta({ description: 'How many days were counted afresh.' }),
  corrected: z.array(daySchema).meta({ description: 'Those whose figures were wrong.' }),
  next: daySchema
    .nullable()
    .meta({ description: 'If the time ran out, call again with this as `from`.' }),
});

export type Rebuilt = z.infer<typeof rebuiltSchema>;
