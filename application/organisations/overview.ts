import { figuresOf } from '../../domain/books/roll-ups/figures.js';
import { LIMITS } from '../../domain/limits.js';
import { businessDayOf } from '../../domain/locations/business-day.js';
import type { Location } from '../../domain/locations/location.js';
import { isPastPromise } from '../../domain/orders/status.js';
import { isOffline } from '../../domain/staff/offline.js';
import type { PageRequest } from '../../platform/page.js';
import type { Glance } from '../../schemas/organisations.js';
import type { Store } from '../../store/store.js';
import { staffWith } from '../access.js';
import { FIGURES, loadItemised } from '../books/sales-report.js';
import { useCase } from '../use-case.js';

/** Today at each location where the caller works. */
export const listGlances = useCase(
  staffWith('read_books'),
  async ({ locations }, { store }, request: PageRequest & { organisation?: string }) => {
    const { items, nextCursor } = await store.locations.list(locations, request);
    const glances: Glance[] = [];
    // One at a time, so that a large chain's page leaves the database's connections to the checkouts.
    for (const location of items) glances.push(await glanceAt(store, location, Date.now()));
    return { items: glances, nextCursor };
  },
);

async function glanceAt(store: Store, location: Location, now: number): Promise<Glance> {
  const { id, name, currency } = location;
  const day = businessDayOf(location, now);
  const [period, open, openCases, devices] = await Promise.all([
    loadItemised(store, location, { from: day, to: day }, FIGURES),
    store.orders.openAt(id),
    store.cases.countOpen(id),
    store.devices.list(id, { limit: LIMITS.pageItems }),
  ]);
  const { netSales, orders } = figuresOf(period.whole);
  const inKitchen = open.filter(({ routedAt }) => routedAt !== null);
  return {
    id,
    name,
    currency,
    day,
    netSales,
    orders,
    openOrders: inKitchen.length,
    lateOrders: inKitchen.filter((order) => isPastPromise(order, now)).length,
    openCases,
    offlineScreens: devices.items.filter((each) => isOffline(each, now)).map((each) => each.name),
  };
}
