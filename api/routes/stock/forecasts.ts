import { z } from 'zod';
import { rolesWith } from '../../../domain/staff/access.js';
import { businessDayOf } from '../../../domain/locations/business-day.js';
import { addDays } from '../../../domain/calendar.js';
import {
  estimateOn,
  type ByWeekday,
  type ForecastDay,
} from '../../../domain/stock/forecast/forecast.js';
import { rangeOf, type Range } from '../../../domain/stock/forecast/range.js';
import { withMakings } from '../../../domain/stock/forecast/usage.js';
import { LIMITS } from '../../../domain/limits.js';
import type { Location } from '../../../domain/locations/location.js';
import { isRefused, refuse } from '../../../domain/refusal.js';
import { UNITS } from '../../../domain/stock/units.js';
import { DAY } from '../../../domain/time.js';
import { loadForecast, loadPrepList } from '../../../application/stock/forecasts.js';
import { encodeCursor, type Page, type PageRequest } from '../../../platform/page.js';
import { atLocation } from '../../../application/access.js';
import { ok, route } from '../../old-route.js';
import { daySchema, pageQuery } from '../../../schemas/fields.js';

const MAX_DAYS = 28;

const access = atLocation('manage_stock');
const cooksToo: typeof access = {
  who: `${[...new Set([...rolesWith('manage_stock'), ...rolesWith('cook')])].join(', ')} of the location`,
  async admit(visitor) {
    const cook = await atLocation('cook').admit(visitor);
    return isRefused(cook) ? access.admit(visitor) : cook;
  },
};

const query = pageQuery.extend({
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
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/forecasts/items',
      summary: 'Forecast how many of each dish will sell, by day',
      access,
      query,
      answer: z.object({ basis, items: z.array(z.object({ ...named, days })), nextCursor }),
    },
    async ({ location, query }, { store }) => {
      const from = query.from ?? todayAt(location);
      const forecast = await loadForecast(store, location, from);
      const all = [...forecast.dishes()].map(([{ id, name }, estimate]) => ({
        id,
        name,
        estimate,
      }));
      return ok({
        basis: forecast.basis(from),
        ...pageFrom(all, forecast.days(from, query.days), query),
      });
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/forecasts/ingredients',
      summary: 'Forecast how much of each ingredient and prepared item will be used, by day',
      access,
      query,
      answer: z.object({
        basis,
        items: z.array(z.object({ ...named, unit: z.enum(UNITS), prepared: z.boolean(), days })),
        nextCursor,
      }),
    },
    async ({ location, query }, { store }) => {
      const from = query.from ?? todayAt(location);
      const [forecast, pantry] = await Promise.all([
        loadForecast(store, location, from),
        store.ingredients.pantry(location.id),
      ]);
      const estimates = forecast.ingredients(withMakings(pantry));
      const all = [...pantry.values()].flatMap(({ id, name, unit, batch }) => {
        const estimate = estimates.get(id);
        return estimate ? { id, name, unit, prepared: batch !== null, estimate } : [];
      });
      return ok({
        basis: forecast.basis(from),
        ...pageFrom(all, forecast.days(from, query.days), query),
      });
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/prep-list',
      summary: 'List the batches of prepared items to make for a day, in the order to make them',
      access: cooksToo,
      query: z.object({
        day: daySchema.optional().meta({ description: "By default the location's tomorrow." }),
        cover: z
          .enum(['expected', 'high'])
          .default('expected')
          .meta({ description: 'Enough for an average day, or for nine days in ten.' }),
      }),
      answer: prepListSchema,
    },
    async ({ location, query }, { store }) => {
      const today = todayAt(location);
      const ahead = query.day ? (Date.parse(query.day) - Date.parse(today)) / DAY : 1;
      if (ahead < 0 || ahead > LIMITS.daysAhead) {
        const last = addDays(today, LIMITS.daysAhead);
        return refuse(
          'invalid_request',
          `A prep list is for a day from ${today} to ${last}.`,
          'day',
        );
      }
      return ok(await loadPrepList(store, location, ahead, query.cover));
    },
  ),
];

function todayAt(location: Location): string {
  return businessDayOf(location, Date.now());
}

/** In the order of the ids. */
function pageFrom<T extends { id: string; estimate: ByWeekday }>(
  all: T[],
  ahead: ForecastDay[],
  { limit, cursor }: PageRequest,
): Page<Omit<T, 'estimate'> & { days: (Range & Omit<ForecastDay, 'weekday'>)[] }> {
  const rest = all
    .filter(({ id }) => id > (cursor?.[1] ?? ''))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  const items = rest.slice(0, limit).map(({ estimate, ...item }) => ({
    ...item,
    days: ahead.map((each) => {
      const { expected, ...range } = rangeOf(estimateOn(each, estimate));
      return { day: each.day, open: each.open, expected: Number(expected.toFixed(2)), ...range };
    }),
  }));
  const last = rest.length > limit ? rest[limit - 1]?.id : undefined;
  return { items, nextCursor: last === undefined ? null : encodeCursor(last, last) };
}
