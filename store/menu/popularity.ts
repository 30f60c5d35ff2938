import { addDays } from '../../domain/calendar.js';
import type { ImportedUnits } from '../../domain/books/past-sales/past-sales.js';
import { sum } from '../../domain/money.js';
import { RecentMap } from '../../domain/recent-map.js';
import { rankSellers } from '../../domain/books/reports.js';
import { DAY, MINUTE } from '../../domain/time.js';
import type { Database } from '../mongo/database.js';
import type { Days } from '../mongo/days.js';
import type { PastSales } from '../books/past-sales.js';
import type { Menus } from './menus.js';
import { OwnSales } from '../books/own-sales.js';

const KEPT_MS = 5 * MINUTE;
/** More than are shown, since some will be sold out. */
const CANDIDATES = 50;
/** Up to this many units nothing is cached: the query is cheap, and a sale can alter the ranks. */
const FEW_UNITS = 200;

/** The best sellers' ids. Cached, because any guest can ask and summing a busy month is costly. */
export class Popularity {
  private readonly cache = new RecentMap<{ ids: string[]; stamp: string; until: number }>(1000);
  private readonly ownSales: OwnSales;

  constructor(
    db: Database,
    private readonly pastSales: PastSales,
    private readonly menus: Menus,
  ) {
    this.ownSales = new OwnSales(db);
  }

  async of(locationId: string, from: string, to: string): Promise<string[]> {
    const [menu, revision] = await Promise.all([
      this.menus.get(locationId),
      this.pastSales.revision(locationId),
    ]);
    const stamp = `${menu.version} ${revision}`;
    const cached = this.cache.get(locationId);
    if (cached?.stamp === stamp && cached.until > Date.now()) return cached.ids;

    const own = await this.ownSales.bestSellers(locationId, { from, to });
    const imported = await this.imported(locationId, { from, to }, unitsOf(own) <= FEW_UNITS);
    const ranked = rankSellers(own, imported, menu);
    const ids = ranked
      .map(({ item }) => item)
      .filter((id) => menu.entries.dish.has(id))
      .slice(0, CANDIDATES);
    if (unitsOf(ranked) > FEW_UNITS)
      this.cache.set(locationId, { ids, stamp, until: Date.now() + KEPT_MS });
    return ids;
  }

  /** Until a location has sold enough itself, the latest imported days stand in, however old. */
  private async imported(locationId: string, days: Days, isNew: boolean): Promise<ImportedUnits[]> {
    const [latest] = isNew ? await this.pastSales.days.latest(locationId, days.to, 1) : [];
    const to = latest?.day ?? days.to;
    const from = addDays(to, (Date.parse(days.from) - Date.parse(days.to)) / DAY);
    return this.pastSales.days.units(locationId, { from, to });
  }
}

function unitsOf(sellers: { quantity: number }[]): number {
  return sum(sellers.map(({ quantity }) => quantity));
}
