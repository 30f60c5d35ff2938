import { z } from 'zod';
import { adviceFor, type Case } from '../../../domain/orders/cases.js';
import { refuse } from '../../../domain/refusal.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import { atLocation } from '../../../application/access.js';
import { ok, route } from '../../route.js';
import { actorSchema, noteSchema, pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';

const path = '/v1/locations/{location}/cases';
const access = atLocation('handle_cases');
const status = z.enum(['open', 'resolved']);

const caseSchema = z
  .object({
    id: z.string(),
    kind: z.string(),
    advice: z.string(),
    subject: z.string().meta({
      description:
        'The id of an order, a hold, a printed ticket, a refund, a dispute or a purchase order, or a day.',
    }),
    orderId: z.string().nullable(),
    orderNumber: z.int().nullable(),
    status,
    openedAt: timeSchema,
    resolvedAt: timeSchema.nullable(),
    resolution: z.string().nullable(),
    resolvedBy: actorSchema.optional(),
  })
  .meta({ id: 'Case' });

export const caseRoutes = [
  route(
    {
      method: 'get',
      path,
      summary: 'List what needs a person, the newest first',
      access,
      query: pageQuery.extend({ status: status.default('open') }),
      answer: pageOf(caseSchema),
    },
    async ({ location, query }, { store }) =>
      ok(mapPage(await store.cases.list(location.id, query.status, query), view)),
  ),

  route(
    {
      method: 'post',
      path: `${path}/{case}/resolve`,
      summary: 'Mark a case as dealt with. If it was already, the answer has that first resolution',
      access,
      body: z.strictObject({ resolution: noteSchema.default('Dealt with.') }),
      answer: caseSchema,
    },
    async ({ location, by, params, body }, { store }) => {
      const found = await store.cases.get(params.case);
      if (found?.locationId !== location.id) return refuse('not_found', 'There is no such case.');
      await store.cases.resolve(found.id, body.resolution, by);
      return ok(view((await store.cases.get(found.id)) ?? found));
    },
  ),
];

function view({ locationId, ...found }: Case): z.infer<typeof caseSchema> {
  return {
    ...found,
    advice: adviceFor(found.kind),
    openedAt: iso(found.openedAt),
    resolvedAt: isoOrNull(found.resolvedAt),
  };
}

export type CaseView = z.infer<typeof caseSchema>;
