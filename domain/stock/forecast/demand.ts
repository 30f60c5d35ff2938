/** What one day is expected to use of an ingredient, in its recipe unit. */
export interface DayDemand {
  day: string;
  /** A mean, so that days add up without bias. Zero on a day that the location is closed. */
  expected: number;
  /** The standard deviation around it. */
  deviation: number;
}

export interface Demand {
  /** How many trading days the forecast rests on. */
  daysOfHistory: number;
  /** What is bought, with prepared items counted as what they are made of. */
  byIngredient: Map<string, DayDemand[]>;
}
