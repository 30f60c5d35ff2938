import { rankSellers, type SalesReport } from '../domain/reports.js';
import { OwnSales } from './own-sales.js';
import type { Store } from './store.js';

const TOP_ITEMS = 10;

export async function salesReport(
  store: Store,
  locationId: string,
  from: string,
  to: string,
): Promise<SalesReport> {
  const days = { from, to };
  const ownSales = new OwnSales(store.db);
  const [own, ownSellers, imported, importedUnits, menu, refunds] = await Promise.all([
    ownSales.totals(locationId, days),
    ownSales.bestSellers(locationId, days),
    store.history.days.totals(locationId, days),
    store.history.days.units(locationId, days),
    store.menus.get(locationId),
    store.refunds.total(locationId, from, to),
  ]);
  const top = rankSellers(ownSellers, importedUnits, menu).slice(0, TOP_ITEMS);
  return {
    orders: own.orders + imported.orders,
    items: own.items + imported.items,
    sales: own.sales + imported.sales,
    tips: own.tips,
    refunds,
    topItems: top.map(({ name, quantity }) => ({ name, quantity })),
    ...(imported.orders > 0 && { imported }),
  };
}
