import { z } from 'zod';
import { dayOf } from '../../domain/calendar.js';
import { stationTimes } from '../../domain/kitchen/station-times.js';
import { PROBLEM_KINDS } from '../../domain/reconciliation/problems.js';
import { iso } from '../../domain/time.js';
import { providerOf } from '../../providers/payments/providers.js';
import { mapPage } from '../../store/page.js';
import { reconcile } from '../../store/reconciliation.js';
import { salesReport } from '../../store/sales-report.js';
import { atLocation } from '../access.js';
import { ok, route } from '../route.js';
import { actorSchema, daySchema, pageOf, pageQuery, timeSchema } from '../schemas/fields.js';
import { daysQuery, salesTotalsSchema } from '../schemas/history.js';

const access = atLocation('read_books');

const reconciliationSchema = z.object({
  day: daySchema,
  balanced: z.boolean(),
  orders: z.int(),
  currency: z.string(),
  cashExpected: z
    .int()
    .meta({ description: "Cash taken for the day's orders, less cash refunded on the day." }),
  problems: z.array(
    z.object({
      kind: z.enum(PROBLEM_KINDS),
      detail: z.string(),
      orderId: z.string().optional(),
      ingredient: z.string().optional(),
    }),
  ),
});

export const bookRoutes = [
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/reports/sales',
      summary: 'Sum up the sales of some days, both ends included',
      access,
      query: daysQuery,
      answer: z.object({
        orders: z.int(),
        items: z.int(),
        sales: z.int(),
        tips: z.int(),
        refunds: z.int(),
        topItems: z.array(z.object({ name: z.string(), quantity: z.int() })),
        imported: salesTotalsSchema
          .optional()
          .meta({ description: 'The part of the totals that was imported, if any was.' }),
      }),
    },
    async ({ location: { id }, query: { from, to } }, { store }) =>
      ok(await salesReport(store, id, from, to)),
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/reports/stations',
      summary: "Sum up how long each station's tickets took, from firing to the last bump",
      access,
      query: daysQuery,
      answer: pageOf(
        z.object({
          station: z.string(),
          tickets: z.int(),
          meanSeconds: z.int(),
          p95Seconds: z.int(),
          onTime: z.number(),
        }),
      ),
    },
    async ({ location, query }, { store }) =>
      ok({
        items: stationTimes(await store.orders.ticketTimes(location.id, query.from, query.to)),
        nextCursor: null,
      }),
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/reconciliation',
      summary: "Check a day's orders against the provider's books, the tickets and the stock",
      access,
      query: z.object({ day: daySchema.optional() }),
      answer: reconciliationSchema,
    },
    async ({ location, query }, { store, providers }) => {
      const day = query.day ?? dayOf(Date.now(), location.timeZone);
      return ok(
        await reconcile(store, location, day, (books, from, to) =>
          providerOf(providers, books).list(books, from, to),
        ),
      );
    },
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/closings',
      summary: 'List what the nightly closing check found, the latest day first',
      access,
      query: pageQuery,
      answer: pageOf(reconciliationSchema.extend({ checkedAt: timeSchema })),
    },
    async ({ location, query }, { store }) =>
      ok(
        mapPage(
          await store.closings.list(location.id, query),
          ({ locationId, checkedAt, ...closing }) => ({ ...closing, checkedAt: iso(checkedAt) }),
        ),
      ),
  ),

  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/audit',
      summary: 'List every change to money, prices, stock and rights, the newest first',
      access,
      query: pageQuery,
      answer: pageOf(
        z.object({
          id: z.string(),
          at: timeSchema,
          by: actorSchema,
          action: z.string(),
          subject: z.string(),
          before: z.unknown(),
          after: z.unknown(),
          correlationId: z.string(),
        }),
      ),
    },
    async ({ location, query }, { store }) =>
      ok(
        mapPage(await store.audit.list(location.id, query), ({ locationId, at, ...entry }) => ({
          ...entry,
          at: iso(at),
        })),
      ),
  ),
];
