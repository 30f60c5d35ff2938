import { hourReader } from '../../locations/business-day.js';
import { WEEKDAYS, type Weekday } from '../../locations/hours.js';
import { stationTimes, type StationTimes } from '../../kitchen/station-times.js';
import type { Location } from '../../locations/location.js';
import { sum } from '../../money.js';
import { rankSellers, type SalesReport } from '../reports.js';
import type { Pantry } from '../../stock/ingredient.js';
import { QUARTER_HOUR } from './count.js';
import { foodCostOf, type FoodCost } from './food-cost.js';
import { salesIn, type Period } from './period.js';
import { breakdownsOf, type Breakdowns } from './breakdowns.js';
import { dishSalesOf, sellersIn, type DishSales, type Names } from './dish-sales.js';
import { figuresOf, headlineOf, type Figures, type Headline } from './figures.js';
import type { Tally } from './tally.js';

const TOP_ITEMS = 10;

interface Sales {
  orders: number;
  sales: number;
}

export interface Summary extends SalesReport, Headline, Breakdowns {
  currency: string;
  /** Only those on which something happened. */
  days: (Figures & { day: string })[];
  hours: (Sales & { hour: number })[];
  /** Imported orders that `hours` leaves out. */
  ordersWithoutTime: number;
  weekdays: (Sales & { weekday: Weekday; days: number })[];
  dishes: DishSales[];
  /** The part of `tax` that was imported. A file has no rates, so `taxRates` leaves it out. */
  importedTax: number;
  disputesLost: { count: number; amount: number };
  /** Days of version 1 that the newer figures do not cover yet. Each reading counts some more. */
  daysToItemise: number;
  stations: (StationTimes & { name: string })[];
  foodCost: FoodCost;
}

export function salesReportOf(period: Period, { menu, importedUnits }: Names): SalesReport {
  const { whole } = period;
  const [imported, generated] = [period.from('imported'), period.from('generated')];
  const sellers = rankSellers(sellersIn(whole, menu), importedUnits, menu);
  const top = sellers.filter(({ quantity }) => quantity > 0).slice(0, TOP_ITEMS);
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
  location: Location,
  names: Names & { pantry: Pantry; people?: ReadonlyMap<string | undefined, string> },
  lostDisputes: { amount: number }[] = [],
): Summary {
  const { whole } = period;
  const headline = headlineOf(whole);
  const days = period.days.all().map(([day, tally]) => ({ day, ...figuresOf(tally) }));
  const hours = hoursOf(whole, location.timeZone);
  const imported = figuresOf(period.sources.imported);
  const ownSalesWithoutTax = headline.sales - headline.tax - imported.netSales;
  return {
    currency: location.currency,
    ...salesReportOf(period, names),
    ...headline,
    days,
    hours,
    ordersWithoutTime: headline.orders - sum(hours.map(({ orders }) => orders)),
    weekdays: weekdaysOf(days),
    ...breakdownsOf(whole, location, names.people),
    dishes: dishSalesOf(whole, location, names),
    importedTax: imported.tax,
    disputesLost: {
      count: lostDisputes.length,
      amount: sum(lostDisputes.map(({ amount }) => amount)),
    },
    daysToItemise: period.notItemised().length,
    stations: stationsIn(whole).map((times) => ({
      ...times,
      name: location.stations.find(({ id }) => id === times.station)?.name ?? times.station,
    })),
    foodCost: foodCostOf(whole, names.pantry, ownSalesWithoutTax),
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
