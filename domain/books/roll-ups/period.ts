import type { SalesTotals } from '../past-sales/past-sales.js';
import { Tallies, Tally, type DayCounts } from './tally.js';

export type Source = 'own' | 'imported' | 'generated';

/** Some days of one location, added up as they are read, so that a year takes no more memory than a day. */
export class Period {
  readonly whole = new Tally();
  /** Only the totals and extras. */
  readonly days = new Tallies();
  readonly sources = { own: new Tally(), imported: new Tally(), generated: new Tally() };
  private readonly ownDays = new Tallies();

  add(source: Source, { day, counts }: DayCounts): void {
    const figures = new Tally().merge(counts, 1, ['totals', 'extras']);
    const salesWithUnknownTax =
      source === 'imported' ? figures.total('sales') - figures.extra('salesWithKnownTax') : 0;
    this.whole.merge(counts).addExtras({ salesWithUnknownTax });
    const summed = figures.addExtras({ salesWithUnknownTax }).counts();
    for (const tally of [this.days.on(day), this.sources[source]]) tally.merge(summed);
    if (source === 'own') this.ownDays.on(day).merge(counts, 1, ['totals', 'itemised']);
  }

  from(source: Source): SalesTotals {
    return salesIn(this.sources[source]);
  }

  /** The days that version 1 counted, the newest first. */
  notItemised(): string[] {
    return this.ownDays
      .all()
      .flatMap(([day, tally]) => (tally.isItemised() ? [] : day))
      .reverse();
  }
}

export function salesIn(tally: Tally): SalesTotals {
  return {
    orders: tally.total('orders'),
    items: tally.total('items'),
    sales: tally.total('sales'),
  };
}
