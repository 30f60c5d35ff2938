import { addDays, weekdayOf } from '../../calendar.js';
import { WEEKDAYS, type Weekday } from '../../locations/hours.js';
import type { Location } from '../../locations/location.js';
import type { Dish, Menu } from '../../menu/menu.js';
import { sum } from '../../money.js';
import { inEnglish, type Translate } from '../../language/phrase.js';
import { addTo, ENOUGH_DAYS, Forecaster, totalOf } from './forecaster.js';
import { NOTHING, type Estimate } from './range.js';
import type { Sold } from './sold.js';
import { willTrade } from './trading.js';
import { averageOf, Recipes, type Usage } from './usage.js';

/** What a forecast rests on. */
export interface Basis {
  /** In trading days. */
  daysOfHistory: number;
  lastDay: string | null;
  /** Why it may be off, for a person. */
  notes: string[];
}

export interface ForecastDay {
  day: string;
  weekday: Weekday;
  open: boolean;
}

export type ByWeekday = (weekday: Weekday) => Estimate;

const STALE_AFTER_DAYS = 28;
const UNMATCHED_SHARE = 0.02;
/** The most weight, in units, that guessed options get when averaged with recorded ones. */
const GUESS_UNITS = 5;

/** One location's forecast: its past sales, read with today's menu and hours. */
export class Forecast {
  private readonly forecaster: Forecaster;
  private readonly recipes: Recipes;
  private readonly onSale = new Map<Dish, Sold[]>();

  constructor(
    private readonly location: Location,
    private readonly menu: Menu,
    private readonly sold: Sold[],
  ) {
    this.forecaster = new Forecaster(totalOf(sold.map(({ units }) => units)));
    this.recipes = new Recipes(location, menu);
    for (const each of sold) {
      const dish = this.dishOf(each);
      if (!dish || dish.hidden || this.forecaster.recentUnits(each.units) === 0) continue;
      const others = this.onSale.get(dish) ?? [];
      this.onSale.set(dish, others);
      others.push(each);
    }
  }

  basis(today: string, t: Translate = inEnglish): Basis {
    const { days } = this.forecaster;
    const lastDay = days.at(-1) ?? null;
    if (lastDay === null) {
      const note = t(
        'There is no whole day of sales to forecast from yet. Past sales can be imported.',
      );
      return { daysOfHistory: 0, lastDay, notes: [note] };
    }

    const recent = (sold: Sold[]): number =>
      sum(sold.map(({ units }) => this.forecaster.recentUnits(units)));
    const unmatched = recent(this.sold.filter(({ item }) => item === null)) / recent(this.sold);
    const notes = [
      days.length < ENOUGH_DAYS &&
        t(
          'This is a rough guess: it rests on {days} of the {needed} trading days that a forecast needs.',
          { days: days.length, needed: ENOUGH_DAYS },
        ),
      lastDay < addDays(today, -STALE_AFTER_DAYS) &&
        t('The latest sales are from {lastDay}, so this may be out of date.', { lastDay }),
      unmatched >= UNMATCHED_SHARE &&
        t(
          '{percent}% of recent units were imported under names that are not on the menu, and are left out.',
          { percent: Math.round(unmatched * 100) },
        ),
    ];
    return { daysOfHistory: days.length, lastDay, notes: notes.filter((note) => note !== false) };
  }

  days(from: string, count: number): ForecastDay[] {
    return Array.from({ length: count }, (_, index) => addDays(from, index)).map((day) => ({
      day,
      weekday: weekdayOf(day),
      open: willTrade(this.location, this.forecaster.days, day),
    }));
  }

  /** Those on the menu that have sold. */
  dishes(): Map<Dish, ByWeekday> {
    return new Map(
      [...this.onSale].map(([dish, sold]) => [
        dish,
        this.forecaster.forDish(totalOf(sold.map(({ units }) => units))),
      ]),
    );
  }

  /**
   * An ingredient's mean is its dishes' means times their recipes. Its variance comes from its own
   * past use, since dishes' sales are correlated. `widen` may add prepared items' ingredients.
   */
  ingredients(widen: (usage: Usage) => Usage = (usage) => usage): Map<string, ByWeekday> {
    const uses = new Map<string, Use>();
    const useOf = (id: string): Use => {
      const use = uses.get(id) ?? { past: new Map(), means: new Map(), squares: 0 };
      uses.set(id, use);
      return use;
    };

    for (const [dish, estimate] of this.dishes()) {
      const { usual, each } = this.usagesOf(dish, this.onSale.get(dish) ?? []);
      for (const [id, quantity] of widen(usual)) {
        const use = useOf(id);
        for (const weekday of WEEKDAYS) {
          addTo(use.means, weekday, estimate(weekday).mean * quantity);
          use.squares += estimate(weekday).mean * quantity ** 2;
        }
      }
      for (const { units, usage } of each) {
        for (const [id, quantity] of widen(usage)) {
          const { past } = useOf(id);
          for (const [day, count] of units) addTo(past, day, count * quantity);
        }
      }
    }
    return new Map([...uses].map(([id, use]) => [id, this.estimateOf(use)]));
  }

  /** What some sales take in all, with prepared items as they are. */
  usageOf(sold: Sold[]): Usage {
    const all = new Map<string, number>();
    for (const each of sold) {
      const dish = this.dishOf(each);
      const count = sum([...each.units.values()]);
      for (const [id, quantity] of dish ? this.recipes.of(dish, each) : [])
        addTo(all, id, count * quantity);
    }
    return all;
  }

  private dishOf({ item }: Sold): Dish | undefined {
    return item === null ? undefined : this.menu.entries.dish.get(item);
  }

  /** A sale that does not say how the dish was ordered is taken to be like those that do. */
  private usagesOf(dish: Dish, sold: Sold[]): { usual: Usage; each: (Sold & { usage: Usage })[] } {
    const isBare = ({ variant, options }: Sold): boolean => variant === null && options === null;
    const weighed = sold.map((each) => {
      const units = this.forecaster.recentUnits(each.units);
      const weight = isBare(each) ? Math.min(GUESS_UNITS, units) : units;
      return { ...each, usage: this.recipes.of(dish, each), weight };
    });
    const usual = averageOf(weighed);
    return {
      usual,
      each: weighed.map((each) => (isBare(each) ? { ...each, usage: usual } : each)),
    };
  }

  private estimateOf({ past, means, squares }: Use): ByWeekday {
    const week = sum([...means.values()]);
    if (week === 0) return () => NOTHING;
    const dispersion = this.forecaster.dispersionOf(past, squares / week);
    return (weekday) => {
      const mean = means.get(weekday) ?? 0;
      return { mean, variance: mean * dispersion };
    };
  }
}

interface Use {
  past: Map<string, number>;
  means: Map<Weekday, number>;
  /** A week's variance, if the dishes' sales were independent and Poisson. */
  squares: number;
}

export function estimateOn({ weekday, open }: ForecastDay, estimate?: ByWeekday): Estimate {
  return open && estimate ? estimate(weekday) : NOTHING;
}
