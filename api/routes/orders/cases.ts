import { z } from 'zod';
import { adviceFor, type Case } from '../../../domain/orders/cases.js';
import { retold, toStore } from '../../../domain/language/stored.js';
import type { Translate } from '../../../domain/language/phrase.js';
import { iso, isoOrNull } from '../../../domain/time.js';
import { mapPage } from '../../../platform/page.js';
import { actorSchema, noteSchema, pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';
import { listCases, resolveCase } from '../../../application/orders/cases.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

const path = '/v1/locations/{location}/cases';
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
  route({
    method: 'get',
    path,
    summary: 'List what needs a person, the newest first',
    useCase: listCases,
    query: pageQuery.extend({ status: status.default('open') }),
    answer: pageOf(caseSchema),
    call: async ({ query, t }, run) => ok(mapPage(await run(query), (found) => view(found, t))),
  }),

  route({
    method: 'post',
    path: `${path}/{case}/resolve`,
    summary: 'Mark a case as dealt with. If it was already, the answer has that first resolution',
    useCase: resolveCase,
    body: z.strictObject({ resolution: noteSchema.default(toStore('Dealt with.')) }),
    answer: caseSchema,
    call: async ({ params, body, t }, run) =>
      ok(await run(params.case, body.resolution), (found) => view(found, t)),
  }),
];

function view({ locationId, ...found }: Case, t: Translate): z.infer<typeof caseSchema> {
  return {
    ...found,
    advice: t(adviceFor(found.kind)),
    resolution: found.resolution && retold(found.resolution, t),
    openedAt: iso(found.openedAt),
    resolvedAt: isoOrNull(found.resolvedAt),
  };
}

export type CaseView = z.infer<typeof caseSchema>;
