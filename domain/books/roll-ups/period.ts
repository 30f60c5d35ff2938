import type { SalesTotals } from '../past-sales/past-sales.js';
import { Tallies, Tally, type DayCounts } from './tally.js';

export type Source = 'own' | 'imported' | 'generated';

/** Some days of one location, added up as they are read, so that a year takes no more memory than a day. */
export class Period {
  readonly whole = new Tally();
  /** Only the totals. */
  readonly days = new Tallies();
  private readonly sources = { own: new Tally(), imported: new Tally(), generated: new Tally() };

  add(source: Source, { day, counts }: DayCounts): void {
    this.whole.merge(counts);
    for (const tally of [this.days.on(day), this.sources[source]])
      tally.merge({ totals: counts.totals ?? [] });
  }

  from(source: Source): SalesTotals {
    return salesIn(this.sources[source]);
  }
}

export function salesIn(tally: Tally): SalesTotals {
  return {
    orders: tally.total('orders'),
    items: tally.total('items'),
    sales: tally.total('sales'),
  };
}
