import { z } from 'zod';
import { UNITS } from '../../../domain/stock/units.js';
import { daySchema, pageQuery } from '../../../schemas/fields.js';
import { forecastDishes, forecastIngredients } from '../../../application/stock/forecasts.js';
import { readPrepList } from '../../../application/stock/prep-list.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

const MAX_DAYS = 28;

export const forecastQuery = pageQuery.extend({
  from: daySchema.optional().meta({ description: "By default the location's today." }),
  days: z.coerce.number().int().min(1).max(MAX_DAYS).default(7),
});

const basis = z.object({
  daysOfHistory: z.int().meta({ description: 'The trading days that the forecast rests on.' }),
  lastDay: daySchema.nullable(),
  notes: z.array(z.string()).meta({ description: 'Why it may be off, such as little history.' }),
});

const days = z.array(
  z.object({
    day: daySchema,
    open: z.boolean(),
    expected: z.number().meta({ description: 'The mean. Use it for sums and for ordering.' }),
    likely: z.int().meta({ description: 'The median: the closest guess for one day.' }),
    low: z.int().meta({ description: 'At most one day in ten should be below this.' }),
    high: z.int().meta({ description: 'At most one day in ten should be above this.' }),
  }),
);

const named = { id: z.string(), name: z.string() };
const nextCursor = z.string().nullable();

const prepListSchema = z.object({
  day: daySchema,
  open: z.boolean(),
  basis,
  items: z.array(
    z.object({
      ...named,
      unit: z.enum(UNITS),
      needed: z.int(),
      available: z.int(),
      leftOver: z.int().meta({ description: 'What should be left when the day begins.' }),
      yield: z.int().meta({ description: 'Of one batch.' }),
      batches: z.int(),
    }),
  ),
});

export type PrepListView = z.infer<typeof prepListSchema>;
export type BasisView = z.infer<typeof basis>;
export type ForecastDayView = z.infer<typeof days>[number];

export const forecastRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/forecasts/items',
    summary: 'Forecast how many of each dish will sell, by day',
    useCase: forecastDishes,
    query: forecastQuery,
    answer: z.object({ basis, items: z.array(z.object({ ...named, days })), nextCursor }),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/forecasts/ingredients',
    summary: 'Forecast how much of each ingredient and prepared item will be used, by day',
    useCase: forecastIngredients,
    query: forecastQuery,
    answer: z.object({
      basis,
      items: z.array(z.object({ ...named, unit: z.enum(UNITS), prepared: z.boolean(), days })),
      nextCursor,
    }),
    call: async ({ query }, run) => ok(await run(query)),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/prep-list',
    summary: 'List the batches of prepared items to make for a day, in the order to make them',
    useCase: readPrepList,
    query: z.object({
      day: daySchema.optional().meta({ description: "By default the location's tomorrow." }),
      cover: z
        .enum(['expected', 'high'])
        .default('expected')
        .meta({ description: 'Enough for an average day, or for nine days in ten.' }),
    }),
    answer: prepListSchema,
    call: async ({ query }, run) => ok(await run(query)),
  }),
];
