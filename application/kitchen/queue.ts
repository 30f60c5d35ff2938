import type { Work } from '../../domain/kitchen/schedule.js';
import type { Location } from '../../domain/locations/location.js';
import type { Store } from '../../store/store.js';

/** Other orders' work in the kitchen. Skips the query when it could not affect the schedule. */
export async function workAhead(
  store: Store,
  location: Location,
  hasChoice: boolean,
  exceptOrderId?: string,
): Promise<Work[]> {
  const matters = hasChoice || location.stations.some(({ capacity }) => capacity !== undefined);
  if (!matters) return [];
  return exceptOrderId === undefined
    ? store.kitchenQueues.at(location)
    : store.kitchenQueues.without(exceptOrderId, location.id);
}
