import type { Location } from '../../locations/location.js';
import type { Period } from './period.js';
import { headlineOf, type Headline } from './figures.js';
import type { Trend } from './earlier.js';
import { Tally } from './tally.js';

interface Row extends Headline {
  currency: string;
  /** How many of the orders were imported, and how many made up for the demo. */
  importedOrders: number;
  generatedOrders: number;
}

export interface Comparison {
  locations: (Row & Trend & { id: string; name: string })[];
  /** One for each currency. */
  totals: Row[];
}

/** Locations side by side. Money in different currencies is never added. */
export class Comparer {
  private readonly locations: Comparison['locations'] = [];
  private readonly currencies = new Map<string, Tally>();

  add(
    { id, name, currency }: Pick<Location, 'id' | 'name' | 'currency'>,
    period: Period,
    trend: Trend,
  ): void {
    this.locations.push({
      id,
      name,
      currency,
      ...headlineOf(period.whole),
      ...trend,
      importedOrders: period.from('imported').orders,
      generatedOrders: period.from('generated').orders,
    });
    const total = this.currencies.get(currency) ?? new Tally();
    this.currencies.set(currency, total.merge(period.whole.counts()));
  }

  result(): Comparison {
    const totals = [...this.currencies].map(([currency, tally]) => {
      const row = { currency, ...headlineOf(tally), importedOrders: 0, generatedOrders: 0 };
      for (const location of this.locations.filter((each) => each.currency === currency)) {
        row.importedOrders += location.importedOrders;
        row.generatedOrders += location.generatedOrders;
      }
      return row;
    });
    return { locations: this.locations, totals };
  }
}
