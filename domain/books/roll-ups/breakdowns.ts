import { ORDER_TYPES, type Location, type OrderType } from '../../locations/location.js';
import { TENDER_METHODS, type TenderMethod } from '../../payments/tender-kinds.js';
import { CHANNELS, type Channel } from '../attribution.js';
import type { Dimension, Measure, Tally } from './tally.js';

interface Sold {
  orders: number;
  netSales: number;
}

export interface Breakdowns {
  /** `net` and `tax` are as charged. */
  taxRates: {
    percent: number;
    net: number;
    tax: number;
    netRefunded: number;
    taxRefunded: number;
    taxOwed: number;
  }[];
  /** One for cards, one for cash, and one with a `name` for each external tender that was used. */
  tenders: {
    method: TenderMethod;
    name?: string;
    payments: number;
    taken: number;
    refunded: number;
  }[];
  /** A name of null is for dishes in no category. */
  categories: { name: string | null; items: number; netSales: number }[];
  /** With the categories, it makes up the net sales of orders that Hotpass took. */
  netFees: number;
  types: (Sold & { type: OrderType })[];
  channels: (Sold & { channel: Channel })[];
  /** An id of null is for what no member of staff rang up. Tips are less those that were refunded. */
  people: (Sold & { id: string | null; name: string | null; netTips: number })[];
}

export function breakdownsOf(
  tally: Tally,
  { tenders }: Pick<Location, 'tenders'>,
  names: ReadonlyMap<string | undefined, string> = new Map(),
): Breakdowns {
  const sold = (dimension: Dimension, value: string): Sold => ({
    orders: tally.get('countBy', `${dimension} ${value}`),
    netSales: tally.get('netBy', `${dimension} ${value}`),
  });
  const isUsed = ({ orders, netSales }: Sold): boolean => orders !== 0 || netSales !== 0;
  return {
    taxRates: taxRatesIn(tally),
    tenders: TENDER_METHODS.flatMap((method) =>
      (method === 'external'
        ? valuesOf(tally, method, 'taken', 'refunded').sort()
        : [undefined]
      ).map((id) => {
        const key = id === undefined ? method : `${method} ${id}`;
        return {
          method,
          ...(id && { name: tenders?.find((tender) => tender.id === id)?.name ?? id }),
          payments: tally.get('payments', key),
          taken: tally.get('taken', key),
          refunded: tally.get('refunded', key),
        };
      }),
    ).filter(
      ({ method, taken, refunded }) =>
        !['reader', 'value_account'].includes(method) || taken !== 0 || refunded !== 0,
    ),
    categories: bestFirst(
      valuesOf(tally, 'category', 'countBy', 'netBy').map((name) => {
        const { orders: items, netSales } = sold('category', name);
        return { name: name || null, items, netSales };
      }),
    ),
    netFees: sold('fees', '').netSales,
    types: ORDER_TYPES.map((type) => ({ type, ...sold('type', type) })).filter(isUsed),
    channels: CHANNELS.map((channel) => ({ channel, ...sold('channel', channel) })).filter(isUsed),
    people: bestFirst(
      peopleIn(tally).map((id) => ({
        id: id || null,
        name: id ? (names.get(id) ?? id) : null,
        ...sold('person', id),
        netTips: tally.get('tipsBy', ['person', id].join(' ')),
      })),
    ),
  };
}

export function peopleIn(tally: Tally): string[] {
  return valuesOf(tally, 'person', 'countBy', 'netBy', 'tipsBy');
}

/** What follows `first` and a space in the keys of these measures. */
export function valuesOf(tally: Tally, first: string, ...measures: Measure[]): string[] {
  const prefix = `${first} `;
  return tally
    .keys(...measures)
    .flatMap((key) => (key.startsWith(prefix) ? [key.slice(prefix.length)] : []));
}

function taxRatesIn(tally: Tally): Breakdowns['taxRates'] {
  return tally
    .keys('taxed', 'tax', 'taxedRefunded', 'taxRefunded')
    .map((key) => ({
      percent: Number(key),
      net: tally.get('taxed', key),
      tax: tally.get('tax', key),
      netRefunded: tally.get('taxedRefunded', key),
      taxRefunded: tally.get('taxRefunded', key),
      taxOwed: tally.get('tax', key) - tally.get('taxRefunded', key),
    }))
    .sort((a, b) => a.percent - b.percent);
}

function bestFirst<Row extends { name: string | null; netSales: number }>(rows: Row[]): Row[] {
  return rows.sort((a, b) => b.netSales - a.netSales || (a.name ?? '').localeCompare(b.name ?? ''));
}
