import { z } from 'zod';
import { PROBLEM_KINDS } from '../../../domain/books/closing-check/problems.js';
import { iso } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import { listClosings, reconcileDay } from '../../../application/books/closings.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';
import { daySchema, pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';
import { comparisonRoutes } from './comparison.js';
import { reportRoutes } from './reports.js';

const reconciliationSchema = z.object({
  day: daySchema,
  balanced: z.boolean(),
  orders: z.int(),
  currency: z.string(),
  cashExpected: z
    .int()
    .meta({ description: 'Cash taken from guests on the day, less what they were handed back.' }),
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

  route({
    method: 'get',
    path: '/v1/locations/{location}/reconciliation',
    summary:
      "Check a day's orders against the provider's books, the journal, the drawers, the tickets and the stock",
    useCase: reconcileDay,
    query: z.object({ day: daySchema.optional() }),
    answer: reconciliationSchema,
    call: async ({ query }, run) => ok(await run(query.day)),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/closings',
    summary: 'List what the nightly closing check found, the latest day first',
    useCase: listClosings,
    query: pageQuery,
    answer: pageOf(reconciliationSchema.extend({ checkedAt: timeSchema })),
    call: async ({ query }, run) =>
      ok(
        mapPage(await run(query), ({ locationId, checkedAt, ...closing }) => ({
          ...closing,
          checkedAt: iso(checkedAt),
        })),
      ),
  }),
];
