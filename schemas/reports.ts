import { z } from 'zod';
import { WEEKDAYS } from '../domain/locations/hours.js';
import type { Comparison } from '../domain/books/roll-ups/compare.js';
import type { Summary } from '../domain/books/roll-ups/summary.js';
import { UNITS } from '../domain/stock/units.js';
import { daySchema } from './fields.js';
import { salesTotalsSchema } from './past-sales.js';
import { TENDER_METHODS } from '../domain/payments/tender-kinds.js';
import { CHANNELS } from '../domain/books/attribution.js';
import { ORDER_TYPES } from '../domain/locations/location.js';

export const salesReportSchema = salesTotalsSchema.extend({
  tips: z.int(),
  refunds: z.int(),
  topItems: z.array(z.object({ name: z.string(), quantity: z.int() })),
  imported: salesTotalsSchema.optional().meta({
    description:
      'The part of the totals that was imported, if any was. It has no tips, discounts, refunds, tenders, kitchen times or food cost.',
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
  netSales: z
    .int()
    .meta({ description: 'Without tax or tips, less what refunds gave back of it.' }),
  tips: z.int(),
  tipsRefunded: z.int(),
  tax: z.int().meta({ description: 'As charged.' }),
  taxRefunded: z.int(),
  salesWithUnknownTax: z
    .int()
    .meta({ description: 'The part of `sales` that came from a file with no tax in it.' }),
  discounts: z.int(),
  comps: z.int(),
  voids: z
    .int()
    .meta({ description: 'What staff removed or cancelled after it was paid for or begun.' }),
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

const sold = z.object({ orders: z.int(), netSales: z.int() });

const dishSales = z.object({
  item: z
    .string()
    .nullable()
    .meta({ description: 'Null for an imported name that is not on the menu.' }),
  name: z.string(),
  category: z.string().nullable(),
  quantity: z.int(),
  netSales: z.int(),
  cost: z.int().nullable(),
  margin: z.int().nullable(),
  marginPercent: z.number().nullable(),
});

const earlier = sold.extend({ from: daySchema, to: daySchema }).nullable();
const trend = {
  previous: earlier.meta({
    description: 'The same weekdays just before. Null for more than a year.',
  }),
  lastYear: earlier.meta({ description: 'The same weekdays 52 weeks before.' }),
};

export const trendSchema = figures.extend(trend);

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
  taxRates: z.array(
    z.object({
      percent: z.number(),
      net: z.int(),
      tax: z.int(),
      netRefunded: z.int(),
      taxRefunded: z.int(),
      taxOwed: z.int(),
    }),
  ),
  importedTax: z
    .int()
    .meta({ description: 'The part of `tax` that was imported, and is in no rate.' }),
  dishes: z.array(dishSales),
  categories: z.array(z.object({ name: z.string().nullable(), items: z.int(), netSales: z.int() })),
  netFees: z
    .int()
    .meta({ description: 'The part of the net sales that is fees, and in no category.' }),
  types: z.array(sold.extend({ type: z.enum(ORDER_TYPES) })),
  channels: z.array(sold.extend({ channel: z.enum(CHANNELS) })),
  people: z
    .array(
      sold.extend({ id: z.string().nullable(), name: z.string().nullable(), netTips: z.int() }),
    )
    .meta({ description: 'An id of null is for what no member of staff rang up.' }),
  disputesLost: z.object({ count: z.int(), amount: z.int() }),
  daysToItemise: z.int().meta({
    description:
      'Days from before an upgrade that the newer figures do not cover yet. Ask again until it is 0.',
  }),
  tenders: z.array(
    z.object({
      method: z.enum(TENDER_METHODS),
      name: z.string().optional().meta({ description: 'Of an external tender.' }),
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
  locations: z.array(compared.extend({ id: z.string(), name: z.string(), ...trend })),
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
