import { z } from 'zod';
import { readTimeline } from '../../../application/orders/timeline.js';
import { STRANDS } from '../../../domain/orders/timeline.js';
import { sliceOf } from '../../../platform/page.js';
import { actorSchema, shortPageQuery, timeSchema } from '../../../schemas/fields.js';
import { ok } from '../../replies.js';
import { route } from '../../route.js';

const timelineSchema = z.object({
  items: z.array(
    z.object({
      at: timeSchema,
      strand: z.enum(STRANDS),
      what: z.string(),
      by: actorSchema.optional(),
      byName: z.string().optional(),
    }),
  ),
  nextCursor: z.string().nullable(),
  workflowId: z.string(),
  workflowUrl: z
    .string()
    .nullable()
    .meta({ description: 'In the Temporal Web UI, if its address is set.' }),
});
export type TimelineView = z.infer<typeof timelineSchema>;

export const timelineRoutes = [
  route({
    method: 'get',
    path: '/v1/orders/{order}/timeline',
    summary: "Read what happened to an order's status, money, stock and notifications",
    useCase: readTimeline,
    query: shortPageQuery,
    answer: timelineSchema,
    call: async ({ query }, run) =>
      ok(await run(), ({ items, ...links }) => ({ ...sliceOf(items, query), ...links })),
  }),
];
