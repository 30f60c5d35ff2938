import type { ImportedUnits, SalesTotals } from './past-sales/past-sales.js';
import { matcherFor } from './past-sales/match.js';
import { dishKey } from '../menu/dish-key.js';
import type { Menu } from '../menu/menu.js';

/** Of orders that were completed, whether refunded later or not, and of those imported or generated. */
export interface SalesReport {
  orders: number;
  /** In units. */
  items: number;
  /** Totals without tips. */
  sales: number;
  tips: number;
  /** Refunds made on the report's days, whatever the day of their orders. */
  refunds: number;
  topItems: { name: string; quantity: number }[];
  /** The part of the totals that was imported, if any was. */
  imported?: SalesTotals;
  /** The part that was made up for the demo, if any was. */
  generated?: SalesTotals;
}

export interface BestSeller {
  item: string;
  name: string;
  quantity: number;
  netSales?: number;
}

/** Adds imported sales to a location's own, the best seller first. */
export function rankSellers(
  own: BestSeller[],
  imported: ImportedUnits[],
  menu: Menu,
): BestSeller[] {
  const match = matcherFor(menu);
  const sellers = new Map(own.map((seller) => [seller.item, seller]));
  for (const sold of imported) {
    const dish = match(sold)?.dish;
    // No id has a space, so a name that is not on the menu cannot pass for one.
    const item = dish?.id ?? ` ${dishKey(sold.name)}`;
    const seller = sellers.get(item) ?? { item, name: (dish ?? sold).name, quantity: 0 };
    const money =
      sold.netSales === undefined ? {} : { netSales: (seller.netSales ?? 0) + sold.netSales };
    sellers.set(item, { ...seller, ...money, quantity: seller.quantity + sold.quantity });
  }
  return [...sellers.values()].sort(
    (a, b) => b.quantity - a.quantity || (a.name < b.name ? -1 : 1),
  );
}
