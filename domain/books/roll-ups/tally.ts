/**
 * Version 1 neither counts these measures nor keeps them when it adds to a day. So `itemised`
 * repeats three of the totals, and a day on which they differ has these measures counted afresh.
 */
export const DETAILS = [
  // One of `ITEMISED`.
  'itemised',
  // One of `Extra`.
  'extras',
  // A tax rate.
  'taxedRefunded',
  'taxRefunded',
  // A `Dimension`, a space, and a value of it. A count is of units for a category, and else of orders.
  'countBy',
  'netBy',
  'tipsBy',
  // A dish's id, a space, and an ingredient's id.
  'usedBy',
] as const;

export const ITEMISED = ['orders', 'cancelled', 'refunds'] as const;

export type Extra =
  'comps' | 'voids' | 'taxRefunded' | 'tipsRefunded' | 'salesWithKnownTax' | 'salesWithUnknownTax';
export type Dimension = 'dish' | 'category' | 'fees' | 'type' | 'channel' | 'person';

/** Each measure counts something by a key. The comments name the keys. */
export const MEASURES = [
  ...DETAILS,
  // One of `Total`.
  'totals',
  // A dish's id, a space, and its name.
  'dishes',
  // An order's amount, and the seconds that it took: medians and percentiles need every value.
  'amounts',
  'seconds',
  // Quarter hours since 1970, which any time zone turns into its own hours.
  'ordersByQuarter',
  'salesByQuarter',
  // The hour on the wall clock, which is all that an imported file has.
  'ordersByHour',
  'salesByHour',
  // A tax rate.
  'taxed',
  'tax',
  // A tender's method and, for an external one, a space and its id.
  'payments',
  'taken',
  'refunded',
  // A station's id, a ticket's seconds, and "on-time" or "late", with spaces between.
  'tickets',
  // An ingredient's id.
  'used',
  'usedValue',
  'wasted',
  'wastedValue',
  'variance',
  'varianceValue',
  'uncosted',
] as const;
export type Measure = (typeof MEASURES)[number];

export type Total =
  'orders' | 'items' | 'sales' | 'tips' | 'tax' | 'discounts' | 'fees' | 'refunds' | 'cancelled';

/** A tally as it is stored. Pairs, because a key may be text that MongoDB allows in no field name. */
export type Counts = Partial<Record<Measure, [key: string, count: number][]>>;

export interface DayCounts {
  day: string;
  counts: Counts;
}

/** Integer counters that change only by addition, so changes can be applied in any order. */
export class Tally {
  private readonly measures = new Map<Measure, Map<string, number>>();

  add(measure: Measure, key: string | number, count = 1): this {
    const counts = this.measures.get(measure) ?? new Map<string, number>();
    this.measures.set(measure, counts);
    const name = String(key);
    const sum = (counts.get(name) ?? 0) + count;
    if (sum === 0) counts.delete(name);
    else counts.set(name, sum);
    return this;
  }

  addTotals(totals: Partial<Record<Total, number>>): this {
    for (const [total, count] of Object.entries(totals)) this.add('totals', total, count);
    return this;
  }

  addExtras(extras: Partial<Record<Extra, number>>): this {
    for (const [extra, count] of Object.entries(extras)) this.add('extras', extra, count);
    return this;
  }

  extra(extra: Extra): number {
    return this.get('extras', extra);
  }

  /** Whether the `DETAILS` cover everything that the totals do. */
  isItemised(): boolean {
    return ITEMISED.every((total) => this.get('itemised', total) === this.total(total));
  }

  merge(counts: Counts, sign: 1 | -1 = 1, only: readonly Measure[] = MEASURES): this {
    for (const measure of only)
      for (const [key, count] of counts[measure] ?? []) this.add(measure, key, sign * count);
    return this;
  }

  get(measure: Measure, key: string | number): number {
    return this.measures.get(measure)?.get(String(key)) ?? 0;
  }

  total(total: Total): number {
    return this.get('totals', total);
  }

  entries(measure: Measure): [string, number][] {
    return [...(this.measures.get(measure) ?? [])];
  }

  keys(...measures: Measure[]): string[] {
    return [...new Set(measures.flatMap((measure) => this.entries(measure).map(([key]) => key)))];
  }

  isEmpty(): boolean {
    return [...this.measures.values()].every(({ size }) => size === 0);
  }

  counts(): Counts {
    const filled = [...this.measures].filter(([, { size }]) => size > 0);
    return Object.fromEntries(filled.map(([measure, counts]) => [measure, [...counts]]));
  }
}

/** A tally for each day. */
export class Tallies {
  private readonly days = new Map<string, Tally>();

  on(day: string): Tally {
    const tally = this.days.get(day) ?? new Tally();
    this.days.set(day, tally);
    return tally;
  }

  /** The earliest first, and none that is empty. */
  all(): [day: string, tally: Tally][] {
    return [...this.days]
      .filter(([, tally]) => !tally.isEmpty())
      .sort(([a], [b]) => (a < b ? -1 : 1));
  }
}
