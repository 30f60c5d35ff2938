import { z } from 'zod';
import { LIMITS } from '../../../domain/limits.js';
import type { StoredOrder } from '../../../domain/orders/order.js';
import { storyOf, STRANDS, type Records } from '../../../domain/orders/timeline.js';
import { iso } from '../../../domain/time.js';
import { sliceOf } from '../../../platform/page.js';
import type { Store } from '../../../store/store.js';
import { workflowIdOf } from '../../../workflows/contract.js';
import { forOrder } from '../../../application/access.js';
import { ok, route } from '../../old-route.js';
import { actorSchema, shortPageQuery, timeSchema } from '../../../schemas/fields.js';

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
  route(
    {
      method: 'get',
      path: '/v1/orders/{order}/timeline',
      summary: "Read what happened to an order's status, money, stock and notifications",
      access: forOrder('take_payments'),
      query: shortPageQuery,
      answer: timelineSchema,
    },
    async ({ order, query }, { store, site, temporal }) => {
      const story = storyOf(order, await recordsOf(store, order));
      const names = await store.audit.namesOf(
        order.locationId,
        story.map(({ by }) => by?.id),
      );
      const workflowId = workflowIdOf(order.id);
      const page = `/namespaces/${temporal.options.namespace}/workflows/${workflowId}`;
      const items = story.map((each) => ({
        ...each,
        at: iso(each.at),
        byName: names.get(each.by?.id),
      }));
      return ok({
        ...sliceOf(items, query),
        workflowId,
        workflowUrl: site.temporalUiUrl ? site.temporalUiUrl.replace(/\/$/, '') + page : null,
      });
    },
  ),
];

async function recordsOf(store: Store, { id, locationId }: StoredOrder): Promise<Records> {
  const [audit, lines, notifications] = await Promise.all([
    store.audit.about(locationId, id),
    store.stockLedger.linesOfOrders([id]),
    store.notifications.list(locationId, { order: id, limit: LIMITS.pageItems }),
  ]);
  const stock = await store.ingredients.everKnown(
    locationId,
    lines.map(({ ingredient }) => ingredient),
  );
  const movements = lines.map((line) => {
    const { name = line.ingredient, unit = 'each' } = stock.get(line.ingredient) ?? {};
    return { ...line, name, unit };
  });
  return { audit, movements, notifications: notifications.items };
}
