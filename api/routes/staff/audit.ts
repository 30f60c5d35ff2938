import { z } from 'zod';
import { listAuditEntries } from '../../../application/staff/audit.js';
import { AUDIT_AREAS } from '../../../domain/staff/audit.js';
import { actorSchema, daySchema, pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

const entrySchema = z.object({
  id: z.string(),
  at: timeSchema,
  by: actorSchema,
  byName: z.string().optional().meta({ description: 'Of the person, tablet or API key.' }),
  approvedByName: z.string().optional(),
  screenName: z.string().optional().meta({ description: 'Where the person gave their PIN.' }),
  area: z.enum(AUDIT_AREAS),
  action: z.string(),
  subject: z.string(),
  subjectName: z.string().optional(),
  orderNumber: z.int().optional().meta({ description: 'Set if the subject is an order.' }),
  before: z.unknown(),
  after: z.unknown(),
  reason: z.string().optional(),
  purchaseOrderId: z.string().optional(),
  correlationId: z.string(),
});
export type AuditView = z.infer<typeof entrySchema>;

export const auditRoutes = [
  route({
    method: 'get',
    path: '/v1/locations/{location}/audit',
    summary: 'List every change to money, prices, stock and rights, the newest first',
    useCase: listAuditEntries,
    query: pageQuery.extend({
      area: z.enum(AUDIT_AREAS).optional(),
      by: z
        .string()
        .max(100)
        .optional()
        .meta({ description: 'The id of a person, tablet or API key.' }),
      day: daySchema.optional().meta({ description: 'A business day.' }),
    }),
    answer: pageOf(entrySchema),
    call: async ({ query }, run) => ok(await run(query)),
  }),
];
