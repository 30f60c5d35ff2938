import type { Demand } from '../domain/forecast/demand.js';
import type { Location } from '../domain/location.js';
import type { Store } from './store.js';

/** The demand of `days` days from the day `from`, for ordering stock. */
export type LoadDemand = (
  store: Store,
  location: Location,
  from: string,
  days: number,
) => Promise<Demand>;

export const loadDemand: LoadDemand = () =>
  Promise.resolve({ daysOfHistory: 0, byIngredient: new Map() });
