// Not translated, in this whole file: only the command line runs a backtest.
import { addDays, weekdayOf } from '../../calendar.js';
import { sum } from '../../money.js';
import { refuse, type Refused } from '../../refusal.js';
import { Forecaster, totalOf, type Series } from './forecaster.js';
import { rangeOf, type Range } from './range.js';

export interface Trial {
  from: string;
  to: string;
  /** How many of the best sellers are forecast. */
  dishes: number;
}

/** Both are shares of the units sold. A positive bias means that the forecast was too high. */
export interface Score {
  error: number;
  bias: number;
}

export interface Backtest extends Trial {
  /** The trading days that were forecast. */
  days: number;
  units: number;
  scores: Record<'likely' | 'expected' | 'lastWeek' | 'meanOf4' | 'medianOf26', Score>;
  /** Where sales fell, as shares of the forecasts. */
  range: { below: number; within: number; above: number };
}

const DAYS_AHEAD = 7;
const BASELINE_WEEKS = 26;

interface Outcome extends Range {
  sold: number;
  /** The same weekday's sales, the latest first. */
  weeks: number[];
}

/**
 * Forecasts each day from data up to a week before it. The best sellers are picked from data up to
 * a week before the trial.
 */
export function backtest(byDish: ReadonlyMap<string, Series>, trial: Trial): Backtest | Refused {
  const { from, to } = trial;
  const totals = totalOf(byDish.values());
  const all = [...totals.keys()].sort();
  const days = all.filter((day) => day >= from && day <= to);
  const span = `the sales run from ${all[0] ?? from} to ${all.at(-1) ?? to}`;
  if (days.length === 0) return refuseTrial(`Nothing was sold from ${from} to ${to}; ${span}.`);

  const best = bestSellers(byDish, addDays(from, -DAYS_AHEAD)).slice(0, trial.dishes);
  if (best.length === 0)
    return refuseTrial(`A backtest from ${from} needs sales from a week before that; ${span}.`);

  const outcomes = days.flatMap((day): Outcome[] => {
    const forecaster = new Forecaster(upTo(totals, addDays(day, -DAYS_AHEAD)));
    const earlier = Array.from({ length: BASELINE_WEEKS }, (_, at) => addDays(day, -7 * (at + 1)));
    return best.map((units) => ({
      ...rangeOf(forecaster.forDish(units)(weekdayOf(day))),
      sold: units.get(day) ?? 0,
      weeks: earlier.map((each) => units.get(each) ?? 0),
    }));
  });
  const units = sum(outcomes.map(({ sold }) => sold));
  if (units === 0) return refuseTrial(`The earlier best sellers sold nothing from ${from} on.`);
  return { from, to, dishes: best.length, days: days.length, units, ...judge(outcomes, units) };
}

function judge(outcomes: Outcome[], units: number): Pick<Backtest, 'scores' | 'range'> {
  const score = (guess: (outcome: Outcome) => number): Score => {
    const misses = outcomes.map((outcome) => guess(outcome) - outcome.sold);
    return { error: sum(misses.map(Math.abs)) / units, bias: sum(misses) / units };
  };
  const share = (fits: (outcome: Outcome) => boolean): number =>
    outcomes.filter(fits).length / outcomes.length;
  return {
    scores: {
      likely: score(({ likely }) => likely),
      expected: score(({ expected }) => expected),
      lastWeek: score(({ weeks }) => weeks[0] ?? 0),
      meanOf4: score(({ weeks }) => sum(weeks.slice(0, 4)) / 4),
      medianOf26: score(({ weeks }) => medianOf(weeks)),
    },
    range: {
      below: share(({ sold, low }) => sold < low),
      within: share(({ sold, low, high }) => sold >= low && sold <= high),
      above: share(({ sold, high }) => sold > high),
    },
  };
}

function bestSellers(byDish: ReadonlyMap<string, Series>, lastDay: string): Series[] {
  return [...byDish]
    .map(([name, units]) => ({ name, units, total: sum([...upTo(units, lastDay).values()]) }))
    .filter(({ total }) => total > 0)
    .sort((a, b) => b.total - a.total || (a.name < b.name ? -1 : 1))
    .map(({ units }) => units);
}

function upTo(series: Series, lastDay: string): Series {
  return new Map([...series].filter(([day]) => day <= lastDay));
}

function medianOf(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

function refuseTrial(detail: string): Refused {
  return refuse('invalid_request', detail);
}
