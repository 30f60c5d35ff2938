import { z } from 'zod';
import { AUDIT_AREAS } from '../../../domain/staff/audit.js';
import { spanOfBusinessDay } from '../../../domain/locations/business-day.js';
import { iso } from '../../../domain/time.js';
import { atLocation } from '../../../application/access.js';
import { ok, route } from '../../old-route.js';
import { actorSchema, daySchema, pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';

const entrySchema = z.object({
  id: z.string(),
  at: timeSchema,
  by: actorSchema,
  byName: z.string().optional().meta({ description: 'Of the person, tablet or API key.' }),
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
  route(
    {
      method: 'get',
      path: '/v1/locations/{location}/audit',
      summary: 'List every change to money, prices, stock and rights, the newest first',
      access: atLocation('read_books'),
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
    },
    async ({ location, query }, { store }) => {
      const { items, nextCursor } = await store.audit.list(location.id, {
        ...query,
        span: query.day === undefined ? undefined : spanOfBusinessDay(location, query.day),
      });
      const [names, orders] = await Promise.all([
        store.audit.namesOf(
          location.id,
          items.flatMap(({ by, subject }) => [by.id, subject]),
        ),
        store.orders.getMany(items.map(({ subject }) => subject)),
      ]);
      const entries = items.map(({ locationId, at, ...entry }) => ({
        ...entry,
        at: iso(at),
        byName: names.get(entry.by.id),
        subjectName: names.get(entry.subject),
        orderNumber: orders.find(
          (order) => order.id === entry.subject && order.locationId === locationId,
        )?.number,
      }));
      return ok({ items: entries, nextCursor });
    },
  ),
];
