import type { Work } from '../../domain/kitchen/schedule.js';
import type { Location } from '../../domain/locations/location.js';
import { workOf } from '../../domain/orders/status.js';
import type { Store } from '../../store/store.js';

/** Other orders' work in the kitchen. Skips the query when it could not affect the schedule. */
export async function workAhead(
  store: Store,
  location: Location,
  hasChoice: boolean,
  exceptOrderId?: string,
): Promise<Work[]> {
  const matters = hasChoice || location.stations.some(({ capacity }) => capacity !== undefined);
  return matters ? workOf(await store.orders.linesToCook(location.id, exceptOrderId)) : [];
}
