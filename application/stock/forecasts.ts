import { businessDayOf } from '../../domain/locations/business-day.js';
import { addDays } from '../../domain/calendar.js';
import {
  estimateOn,
  Forecast,
  type Basis,
  type ForecastDay,
} from '../../domain/stock/forecast/forecast.js';
import { addTo, DAYS_REMEMBERED } from '../../domain/stock/forecast/forecaster.js';
import { prepList, type PrepLine } from '../../domain/stock/forecast/prep-list.js';
import { rangeOf } from '../../domain/stock/forecast/range.js';
import type { Sold } from '../../domain/stock/forecast/sold.js';
import { matcherFor } from '../../domain/books/past-sales/match.js';
import type { Location } from '../../domain/locations/location.js';
import { OPEN_STATUSES, SOLD_STATUSES } from '../../domain/orders/status.js';
import { OwnSales } from '../../store/books/own-sales.js';
import type { Store } from '../../store/store.js';

/** A busy year is too much for one query. */
const DAYS_AT_ONCE = 28;

/** From the whole days before `from`. Today is not yet one of them. */
export async function loadForecast(
  store: Store,
  location: Location,
  from: string,
): Promise<Forecast> {
  const today = businessDayOf(location, Date.now());
  const lastDay = addDays(from < today ? from : today, -1);
  const [menu, imported] = await Promise.all([
    store.menus.get(location.id),
    store.pastSales.days.latest(location.id, lastDay, DAYS_REMEMBERED),
  ]);

  const tally = new Tally();
  const match = matcherFor(menu);
  for (const { day, dishes } of imported) {
    for (const { quantity, ...name } of dishes) {
      const { dish, variant = null } = match(name) ?? {};
      tally.add({ day, item: dish?.id ?? null, variant, options: null, quantity });
    }
  }
  const ownSales = new OwnSales(store.db);
  for (let age = 0; age < DAYS_REMEMBERED; age += DAYS_AT_ONCE) {
    const days = { from: addDays(lastDay, 1 - age - DAYS_AT_ONCE), to: addDays(lastDay, -age) };
    for (const sold of await ownSales.byChoices(location.id, days)) tally.add(sold);
  }
  return new Forecast(location, menu, tally.all());
}

export interface PrepList extends Omit<ForecastDay, 'weekday'> {
  basis: Basis;
  items: PrepLine[];
}

/** For today, `daysAhead` of 0, it covers what is still to be ordered. */
export async function loadPrepList(
  store: Store,
  location: Location,
  daysAhead: number,
  cover: 'expected' | 'high',
): Promise<PrepList> {
  const today = businessDayOf(location, Date.now());
  const statuses = [...OPEN_STATUSES, ...SOLD_STATUSES];
  const [forecast, pantry, soFar] = await Promise.all([
    loadForecast(store, location, today),
    store.ingredients.pantry(location.id),
    new OwnSales(store.db).byChoices(location.id, { from: today, to: today }, statuses),
  ]);
  const tally = new Tally();
  for (const sold of soFar) tally.add(sold);
  const taken = forecast.usageOf(tally.all());

  const days = forecast.days(today, daysAhead + 1);
  const [needed, before] = [new Map<string, number>(), new Map<string, number>()];
  for (const [id, estimate] of forecast.ingredients()) {
    for (const [ahead, day] of days.entries()) {
      const range = rangeOf(estimateOn(day, estimate));
      const whole = ahead === daysAhead ? Math.max(range[cover], range.expected) : range.expected;
      const rest = Math.max(0, whole - (ahead === 0 ? (taken.get(id) ?? 0) : 0));
      addTo(ahead === daysAhead ? needed : before, id, rest);
    }
  }
  const { day = today, open = false } = days.at(-1) ?? {};
  return { day, open, basis: forecast.basis(today), items: prepList(pantry, needed, before) };
}

class Tally {
  private readonly sold = new Map<string, Sold & { units: Map<string, number> }>();

  add(sale: Omit<Sold, 'units'> & { day: string; quantity: number }): void {
    const { day, quantity, item, variant, options } = sale;
    const key = JSON.stringify([item, variant, options?.toSorted()]);
    const sold = this.sold.get(key) ?? { item, variant, options, units: new Map<string, number>() };
    this.sold.set(key, sold);
    addTo(sold.units, day, quantity);
  }

  all(): Sold[] {
    return [...this.sold.values()];
  }
}
