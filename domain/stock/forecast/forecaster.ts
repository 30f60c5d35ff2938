import { weekdayOf } from '../../calendar.js';
import type { Weekday } from '../../locations/hours.js';
import { sum } from '../../money.js';
import type { Estimate } from './range.js';

/** Units by day. */
export type Series = ReadonlyMap<string, number>;

// These four were chosen with a backtest of earlier days than docs/forecasts.md reports. They count
// trading days, so that a month's closure makes nothing older.
export const DAYS_REMEMBERED = 364;
const LEVEL_HALF_LIFE = 28;
const PATTERN_HALF_LIFE = 182;
/** At this many units on a weekday, a dish's own pattern weighs as much as the location's. */
const OWN_PATTERN_UNITS = 50;

/** With fewer trading days, a busy weekday cannot be told from chance. */
export const ENOUGH_DAYS = 28;

interface PastDay {
  day: string;
  weekday: Weekday;
  /** How busy its weekday is at this location; 1 is an average day. */
  pace: number;
  levelWeight: number;
  patternWeight: number;
}

/** A dish's forecast is its recent level × the location's weekday factor × its own such factor. */
export class Forecaster {
  /** The trading days that it rests on, the oldest first. */
  readonly days: string[];
  private readonly past: PastDay[];
  private readonly paces: Map<Weekday, number>;

  /** `totals` is all that the location sold. A day that it lacks was closed, and says nothing. */
  constructor(totals: Series) {
    this.days = [...totals.keys()].sort().slice(-DAYS_REMEMBERED);
    const past = this.days.map((day, index) => {
      const age = this.days.length - 1 - index;
      return {
        day,
        weekday: weekdayOf(day),
        pace: 1,
        levelWeight: 0.5 ** (age / LEVEL_HALF_LIFE),
        patternWeight: 0.5 ** (age / PATTERN_HALF_LIFE),
      };
    });
    const usual = rateOf(totals, past, 'patternWeight');
    this.paces = byWeekday(past, (same) => rateOf(totals, same, 'patternWeight') / usual);
    this.past = past.map((day) => ({ ...day, pace: this.paceOf(day.weekday) }));
  }

  /** What a dish should sell on a day of trading. */
  forDish(units: Series): (weekday: Weekday) => Estimate {
    const past = this.sinceLaunch(units);
    const level = rateOf(units, past, 'levelWeight');
    const usual = rateOf(units, past, 'patternWeight');
    const leans = byWeekday(past, (same) => {
      const sold = sum(same.map(({ day, patternWeight }) => patternWeight * (units.get(day) ?? 0)));
      const due = sum(same.map(({ pace, patternWeight }) => patternWeight * pace * usual));
      return (sold + OWN_PATTERN_UNITS) / (due + OWN_PATTERN_UNITS);
    });
    const dispersion = this.dispersionOf(units);
    return (weekday) => {
      const mean = level * this.paceOf(weekday) * (leans.get(weekday) ?? 1);
      return { mean, variance: mean * dispersion };
    };
  }

  /** Variance over mean. `least` is the Poisson value, which guests who order in groups exceed. */
  dispersionOf(units: Series, least = 1): number {
    const known = this.sinceLaunch(units);
    // With little history the weekday pattern overfits, which would understate the variance.
    const past = known.length < ENOUGH_DAYS ? known.map((day) => ({ ...day, pace: 1 })) : known;
    const usual = rateOf(units, past, 'patternWeight');
    if (usual === 0) return least;
    const missed = past.map(
      ({ day, pace, patternWeight }) => patternWeight * ((units.get(day) ?? 0) - usual * pace) ** 2,
    );
    const due = past.map(({ pace, patternWeight }) => patternWeight * usual * pace);
    // The level is an estimate too.
    const doubt = 1 + 1 / sum(past.map(({ levelWeight }) => levelWeight));
    return Math.max(least, sum(missed) / sum(due)) * doubt;
  }

  /** The units that were sold, with older days counting less. */
  recentUnits(units: Series): number {
    return sum(this.past.map(({ day, levelWeight }) => levelWeight * (units.get(day) ?? 0)));
  }

  private paceOf(weekday: Weekday): number {
    return this.paces.get(weekday) ?? 1;
  }

  /**
   * The days before a new dish's first sale are not zero demand. That day is left out too, if there
   * are others: it was picked for having a sale, and would bias a rare dish's rate upwards.
   */
  private sinceLaunch(units: Series): PastDay[] {
    const first = this.past.findIndex(({ day }) => (units.get(day) ?? 0) > 0);
    return first <= 0 ? this.past : this.past.slice(Math.min(first + 1, this.past.length - 1));
  }
}

/** Units on a day of average pace. */
function rateOf(units: Series, past: PastDay[], weight: 'levelWeight' | 'patternWeight'): number {
  const sold = sum(past.map((each) => each[weight] * (units.get(each.day) ?? 0)));
  return sold === 0 ? 0 : sold / sum(past.map((each) => each[weight] * each.pace));
}

function byWeekday(past: PastDay[], measure: (same: PastDay[]) => number): Map<Weekday, number> {
  const weekdays = [...new Set(past.map(({ weekday }) => weekday))];
  return new Map(
    weekdays.map((weekday) => [weekday, measure(past.filter((day) => day.weekday === weekday))]),
  );
}

export function addTo<Key>(sums: Map<Key, number>, key: Key, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}

export function totalOf(all: Iterable<Series>): Series {
  const total = new Map<string, number>();
  for (const series of all) for (const [day, units] of series) addTo(total, day, units);
  return total;
}
