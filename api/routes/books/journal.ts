import { z } from 'zod';
import { listExceptionsByPerson, listJournal } from '../../../application/books/journal.js';
import { ENTRY_KINDS } from '../../../domain/books/journal/entry.js';
import { iso } from '../../../domain/time.js';
import { mapPage, sliceOf } from '../../../platform/page.js';
import {
  actorSchema,
  daySchema,
  pageOf,
  pageQuery,
  shortPageQuery,
  timeSchema,
} from '../../../schemas/fields.js';
import { daysQuery } from '../../../schemas/past-sales.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

const entrySchema = z.object({
  id: z.string(),
  day: daySchema,
  at: timeSchema,
  kind: z.enum(ENTRY_KINDS),
  by: actorSchema,
  orderId: z.string().optional(),
  valueAccount: z.string().optional(),
  drawer: z.string().optional(),
  shift: z.string().nullish(),
  reason: z.string().optional(),
  postings: z
    .array(z.object({ account: z.string(), amount: z.int() }))
    .meta({ description: 'Debits are above 0. They sum to 0.' }),
});

const exceptionsSchema = z.object({
  personId: z.string(),
  name: z.string(),
  action: z.string().meta({ description: 'As in the audit log, such as `order.comp`.' }),
  count: z.int(),
  amount: z.int(),
});
export type ExceptionsView = z.infer<typeof exceptionsSchema>;

export const journalRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/journal',
    summary: 'List every movement of money on some days, the earliest first',
    useCase: listJournal,
    query: daysQuery.safeExtend(pageQuery.shape),
    answer: pageOf(entrySchema),
    call: async ({ query }, run) =>
      ok(mapPage(await run(query), ({ locationId, at, ...entry }) => ({ ...entry, at: iso(at) }))),
  }),

  route({
    method: 'get',
    path: '/v1/locations/{location}/reports/exceptions',
    summary:
      'Sum up the voids, comps, discounts, refunds and cash paid out of some days, by person',
    useCase: listExceptionsByPerson,
    query: daysQuery.safeExtend(shortPageQuery.shape),
    answer: pageOf(exceptionsSchema),
    call: async ({ query }, run) => ok(sliceOf(await run(query), query)),
  }),
];
