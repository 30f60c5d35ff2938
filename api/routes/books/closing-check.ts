import { z } from 'zod';
import { businessDayOf } from '../../../domain/locations/business-day.js';
import { PROBLEM_KINDS } from '../../../domain/books/closing-check/problems.js';
import { iso } from '../../../domain/time.js';
import { providerOf } from '../../../providers/payments/providers.js';
import { mapPage } from '../../../platform/page.js';
import { reconcile } from '../../../application/books/reconciliation.js';
import { atLocation } from '../../../application/access.js';
import { ok, route } from '../../old-route.js';
import { daySchema, pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';
import { comparisonRoutes } from './comparison.js';
import { reportRoutes } from './reports.js';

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
  ...reportRoutes,
  ...comparisonRoutes,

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
      const day = query.day ?? businessDayOf(location, Date.now());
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
];
