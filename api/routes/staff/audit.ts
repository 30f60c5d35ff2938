import { z } from 'zod';
import {
  exportAuditEntries,
  listAuditEntries,
  type NamedEntry,
} from '../../../application/staff/audit.js';
import { AUDIT_AREAS } from '../../../domain/staff/audit.js';
import { actorSchema, daySchema, pageOf, pageQuery, timeSchema } from '../../../schemas/fields.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';
import { daysQuery } from '../../../schemas/past-sales.js';
import { localTime } from '../../downloads/clock.js';
import { downloadTable, formatSchema, MEDIA_TYPES } from '../../downloads/replies.js';
import { tableOf, text, type Columns } from '../../downloads/table.js';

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

  route({
    method: 'get',
    path: '/v1/locations/{location}/audit/export',
    summary: 'Get the audit log of some days for a spreadsheet',
    useCase: exportAuditEntries,
    query: daysQuery.safeExtend({ format: formatSchema }),
    download: Object.values(MEDIA_TYPES),
    call: async ({ query: { format, from, to } }, run) => {
      const { location, entries } = await run({ from, to });
      const table = tableOf('audit', entries, columnsIn(location.timeZone), location.currency);
      return downloadTable(table, format, [location.id, 'audit', from, to].join('-'));
    },
  }),
];

// Not translated: a file's headings.
function columnsIn(timeZone: string): Columns<NamedEntry> {
  const json = (value: unknown): string | null => (value === null ? null : JSON.stringify(value));
  return {
    Time: ({ at }) => localTime(Date.parse(at), timeZone),
    Area: (row) => row.area,
    Action: (row) => row.action,
    Subject: (row) => text(row.subjectName ?? row.subject),
    Order: (row) => row.orderNumber ?? null,
    Person: (row) => text(row.byName) ?? row.by.role,
    Screen: (row) => text(row.screenName),
    'Approved by': (row) => text(row.approvedByName),
    Reason: (row) => text(row.reason),
    Before: (row) => text(json(row.before)),
    After: (row) => text(json(row.after)),
  };
}
