import { LIMITS } from '../../domain/limits.js';
import type { StoredOrder } from '../../domain/orders/order.js';
import { storyOf, type Records } from '../../domain/orders/timeline.js';
import { iso } from '../../domain/time.js';
import type { Store } from '../../store/store.js';
import { workflowIdOf } from '../../workflows/contract.js';
import { forOrder } from '../access.js';
import { useCase } from '../use-case.js';

export const readTimeline = useCase(
  forOrder('take_payments'),
  async ({ order, t }, { store, site, temporal }) => {
    const story = storyOf(order, await recordsOf(store, order), t);
    const names = await store.audit.namesOf(
      order.locationId,
      story.map(({ by }) => by?.id),
    );
    const workflowId = workflowIdOf(order.id);
    const page = `/namespaces/${temporal.options.namespace}/workflows/${workflowId}`;
    return {
      items: story.map((each) => ({ ...each, at: iso(each.at), byName: names.get(each.by?.id) })),
      workflowId,
      workflowUrl: site.temporalUiUrl ? site.temporalUiUrl.replace(/\/$/, '') + page : null,
    };
  },
);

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
