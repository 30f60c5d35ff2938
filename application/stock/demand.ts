import type { DayDemand, Demand } from '../../domain/stock/forecast/demand.js';
import { estimateOn } from '../../domain/stock/forecast/forecast.js';
import { withMakings } from '../../domain/stock/forecast/usage.js';
import type { Location } from '../../domain/locations/location.js';
import { loadForecast } from './forecasts.js';
import type { Store } from '../../store/store.js';

/** The demand of `days` days from the day `from`, for ordering stock. */
export async function loadDemand(
  store: Store,
  location: Location,
  from: string,
  days: number,
): Promise<Demand> {
  const [forecast, pantry] = await Promise.all([
    loadForecast(store, location, from),
    store.ingredients.pantry(location.id),
  ]);
  const ahead = forecast.days(from, days);
  const byIngredient = new Map<string, DayDemand[]>();
  for (const [id, estimate] of forecast.ingredients(withMakings(pantry))) {
    if (pantry.get(id)?.batch !== null) continue;
    const demand = ahead.map((day) => {
      const { mean, variance } = estimateOn(day, estimate);
      return { day: day.day, expected: mean, deviation: Math.sqrt(variance) };
    });
    byIngredient.set(id, demand);
  }
  return { daysOfHistory: forecast.basis(from).daysOfHistory, byIngredient };
}
