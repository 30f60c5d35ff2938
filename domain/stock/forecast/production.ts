import type { Dish } from '../../menu/menu.js';
import { addTo } from './forecaster.js';
import type { Usage } from './usage.js';

export interface DishToMake {
  id: string;
  name: string;
  /** Ordered for the day already. */
  booked: number;
  /** Guests who are still to come. */
  expected: number;
  planned: number | null;
  toMake: number;
}

/** `forecast` is for the whole day, so it includes those who order ahead. A plan takes its place. */
export function dishToMake(
  { id, name }: Dish,
  booked: number,
  forecast: number,
  planned: number | null,
): DishToMake {
  const toMake = Math.max(booked, planned ?? Math.round(forecast));
  return { id, name, booked, expected: toMake - booked, planned, toMake };
}

/** The sum of so many of each usage. */
export function totalUsage(parts: [Usage, number][]): Usage {
  const total = new Map<string, number>();
  for (const [usage, times] of parts)
    for (const [id, quantity] of usage) addTo(total, id, quantity * times);
  return total;
}
