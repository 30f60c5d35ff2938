import { hourReader } from '../../locations/business-day.js';
import type { ImportedUnits } from '../past-sales/past-sales.js';
import { WEEKDAYS, type Weekday } from '../../locations/hours.js';
import { stationTimes, type StationTimes } from '../../kitchen/station-times.js';
import type { Location } from '../../locations/location.js';
import type { Menu } from '../../menu/menu.js';
import { sum } from '../../money.js';
import { rankSellers, type BestSeller, type SalesReport } from '../reports.js';
import type { Pantry } from '../../stock/ingredient.js';
import { QUARTER_HOUR } from './count.js';
import { foodCostOf, type FoodCost } from './food-cost.js';
import { salesIn, type Period } from './period.js';
import { spreadOf, type Spread } from './spread.js';
import type { Tally } from './tally.js';
import { TENDER_METHODS, type TenderMethod } from '../../payments/tender-kinds.js';

const TOP_ITEMS = 10;

interface Sales {
  orders: number;
  sales: number;
}

export interface Figures extends Sales {
  items: number;
  tips: number;
  tax: number;
  discounts: number;
  fees: number;
  refunds: number;
  cancelled: number;
}

export interface Headline extends Figures {
  meanOrder: number | null;
  medianOrder: number | null;
  /** From reaching the kitchen to the hand-over. */
  completionSeconds: Spread | null;
}

export interface Summary extends SalesReport, Headline {
  currency: string;
  /** Only those on which something happened. */
  days: (Figures & { day: string })[];
  hours: (Sales & { hour: number })[];
  /** Imported orders that `hours` leaves out. */
  ordersWithoutTime: number;
  weekdays: (Sales & { weekday: Weekday; days: number })[];
  taxRates: { percent: number; net: number; tax: number }[];
  tenders: { method: TenderMethod; payments: number; taken: number; refunded: number }[];
  stations: (StationTimes & { name: string })[];
  foodCost: FoodCost;
}

export interface Names {
  menu: Menu;
  importedUnits: ImportedUnits[];
}

export function salesReportOf(period: Period, { menu, importedUnits }: Names): SalesReport {
  const { whole } = period;
  const [imported, generated] = [period.from('imported'), period.from('generated')];
  const top = rankSellers(sellersIn(whole, menu), importedUnits, menu).slice(0, TOP_ITEMS);
  return {
    ...salesIn(whole),
    tips: whole.total('tips'),
    refunds: whole.total('refunds'),
    topItems: top.map(({ name, quantity }) => ({ name, quantity })),
    ...(imported.orders > 0 && { imported }),
    ...(generated.orders > 0 && { generated }),
  };
}

export function summaryOf(
  period: Period,
  location: Pick<Location, 'currency' | 'timeZone' | 'stations'>,
  names: Names & { pantry: Pantry },
): Summary {
  const { whole } = period;
  const headline = headlineOf(whole);
  const days = period.days.all().map(([day, tally]) => ({ day, ...figuresOf(tally) }));
  const hours = hoursOf(whole, location.timeZone);
  const netSales = headline.sales - headline.tax - period.from('imported').sales;
  return {
    currency: location.currency,
    ...salesReportOf(period, names),
    ...headline,
    days,
    hours,
    ordersWithoutTime: headline.orders - sum(hours.map(({ orders }) => orders)),
    weekdays: weekdaysOf(days),
    taxRates: whole
      .keys('taxed', 'tax')
      .map((key) => ({
        percent: Number(key),
        net: whole.get('taxed', key),
        tax: whole.get('tax', key),
      }))
      .sort((a, b) => a.percent - b.percent),
    tenders: TENDER_METHODS.filter(
      (method) => method !== 'external' || whole.keys('taken', 'refunded').includes(method),
    ).map((method) => ({
      method,
      payments: whole.get('payments', method),
      taken: whole.get('taken', method),
      refunded: whole.get('refunded', method),
    })),
    stations: stationsIn(whole).map((times) => ({
      ...times,
      name: location.stations.find(({ id }) => id === times.station)?.name ?? times.station,
    })),
    foodCost: foodCostOf(whole, names.pantry, netSales),
  };
}

export function headlineOf(tally: Tally): Headline {
  const amounts = spreadOf(tally.entries('amounts'));
  return {
    ...figuresOf(tally),
    meanOrder: amounts?.mean ?? null,
    medianOrder: amounts?.median ?? null,
    completionSeconds: spreadOf(tally.entries('seconds')),
  };
}

export function stationsIn(tally: Tally): StationTimes[] {
  return stationTimes(
    tally.entries('tickets').map(([key, tickets]) => {
      const [station = '', seconds, verdict] = key.split(' ');
      return {
        station,
        seconds: Number(seconds),
        tickets,
        onTime: verdict === 'late' ? 0 : tickets,
      };
    }),
  );
}

function figuresOf(tally: Tally): Figures {
  return {
    ...salesIn(tally),
    tips: tally.total('tips'),
    tax: tally.total('tax'),
    discounts: tally.total('discounts'),
    fees: tally.total('fees'),
    refunds: tally.total('refunds'),
    cancelled: tally.total('cancelled'),
  };
}

/** A dish that was renamed is one dish, under its present name. */
function sellersIn(tally: Tally, menu: Menu): BestSeller[] {
  const sellers = new Map<string, BestSeller>();
  for (const [key, quantity] of tally.entries('dishes')) {
    const [item = '', ...words] = key.split(' ');
    const name = menu.entries.dish.get(item)?.name ?? words.join(' ');
    sellers.set(item, { item, name, quantity: quantity + (sellers.get(item)?.quantity ?? 0) });
  }
  return [...sellers.values()];
}

function hoursOf(tally: Tally, timeZone: string): Summary['hours'] {
  const hours = Array.from({ length: 24 }, (_, hour) => ({
    hour,
    orders: tally.get('ordersByHour', hour),
    sales: tally.get('salesByHour', hour),
  }));
  const hourOf = hourReader(timeZone);
  for (const [quarter, orders] of tally.entries('ordersByQuarter')) {
    const hour = hours[hourOf(Number(quarter) * QUARTER_HOUR)];
    if (!hour) continue;
    hour.orders += orders;
    hour.sales += tally.get('salesByQuarter', quarter);
  }
  return hours;
}

function weekdaysOf(days: Summary['days']): Summary['weekdays'] {
  return WEEKDAYS.map((weekday, index) => {
    const traded = days.filter(
      ({ day, orders }) => orders > 0 && new Date(day).getUTCDay() === (index + 1) % 7,
    );
    return {
      weekday,
      days: traded.length,
      orders: sum(traded.map(({ orders }) => orders)),
      sales: sum(traded.map(({ sales }) => sales)),
    };
  });
}
