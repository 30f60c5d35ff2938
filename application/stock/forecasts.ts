import { matcherFor } from '../../domain/books/past-sales/match.js';
import { addDays } from '../../domain/calendar.js';
import { businessDayOf } from '../../domain/locations/business-day.js';
import type { Location } from '../../domain/locations/location.js';
import {
  estimateOn,
  Forecast,
  type ByWeekday,
  type ForecastDay,
} from '../../domain/stock/forecast/forecast.js';
import { addTo, DAYS_REMEMBERED } from '../../domain/stock/forecast/forecaster.js';
import { rangeOf, type Range } from '../../domain/stock/forecast/range.js';
import type { Sold } from '../../domain/stock/forecast/sold.js';
import { withMakings } from '../../domain/stock/forecast/usage.js';
import { encodeCursor, type Page, type PageRequest } from '../../platform/page.js';
import { OwnSales } from '../../store/books/own-sales.js';
import type { Store } from '../../store/store.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import type { Pantry } from '../../domain/stock/ingredient.js';
import type { Unit } from '../../domain/stock/units.js';

interface ForecastQuery extends PageRequest {
  from?: string;
  days: number;
}

interface Estimated {
  id: string;
  name: string;
  estimate: ByWeekday;
}

/** A busy year is too much for one query. */
const DAYS_AT_ONCE = 28;

const access = atLocation('manage_stock');

export const forecastDishes = useCase(
  access,
  async ({ location, t }, { store }, query: ForecastQuery) => {
    const from = query.from ?? businessDayOf(location, Date.now());
    const forecast = await loadForecast(store, location, from);
    return {
      basis: forecast.basis(from, t),
      ...pageFrom(dishesIn(forecast), forecast.days(from, query.days), query),
    };
  },
);

export const forecastIngredients = useCase(
  access,
  async ({ location, t }, { store }, query: ForecastQuery) => {
    const from = query.from ?? businessDayOf(location, Date.now());
    const [forecast, pantry] = await Promise.all([
      loadForecast(store, location, from),
      store.ingredients.pantry(location.id),
    ]);
    return {
      basis: forecast.basis(from, t),
      ...pageFrom(ingredientsIn(forecast, pantry), forecast.days(from, query.days), query),
    };
  },
);

/** Every dish, and then every ingredient. */
export const exportForecasts = useCase(
  access,
  async ({ location }, { store }, query: Omit<ForecastQuery, 'limit'>) => {
    const from = query.from ?? businessDayOf(location, Date.now());
    const [forecast, pantry] = await Promise.all([
      loadForecast(store, location, from),
      store.ingredients.pantry(location.id),
    ]);
    const [ahead, all] = [forecast.days(from, query.days), { limit: Infinity }];
    return {
      location,
      dishes: pageFrom(dishesIn(forecast), ahead, all).items,
      ingredients: pageFrom(ingredientsIn(forecast, pantry), ahead, all).items,
    };
  },
);

function dishesIn(forecast: Forecast): Estimated[] {
  return [...forecast.dishes()].map(([{ id, name }, estimate]) => ({ id, name, estimate }));
}

function ingredientsIn(
  forecast: Forecast,
  pantry: Pantry,
): (Estimated & { unit: Unit; prepared: boolean })[] {
  const estimates = forecast.ingredients(withMakings(pantry));
  return [...pantry.values()].flatMap(({ id, name, unit, batch }) => {
    const estimate = estimates.get(id);
    return estimate ? { id, name, unit, prepared: batch !== null, estimate } : [];
  });
}

/** Forecasts from the complete days before `from`, which never include today. */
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

/** In the order of the ids. */
function pageFrom<T extends Estimated>(
  all: T[],
  ahead: ForecastDay[],
  { limit, cursor }: PageRequest,
): Page<Omit<T, 'estimate'> & { days: (Range & Omit<ForecastDay, 'weekday'>)[] }> {
  const rest = all
    .filter(({ id }) => id > (cursor?.[1] ?? ''))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  const items = rest.slice(0, limit).map(({ estimate, ...item }) => ({
    ...item,
    days: ahead.map((each) => {
      const { expected, ...range } = rangeOf(estimateOn(each, estimate));
      return { day: each.day, open: each.open, expected: Number(expected.toFixed(2)), ...range };
    }),
  }));
  const last = rest.length > limit ? rest[limit - 1]?.id : undefined;
  return { items, nextCursor: last === undefined ? null : encodeCursor(last, last) };
}

export class Tally {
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
