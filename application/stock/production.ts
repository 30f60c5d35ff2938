import { addDays } from '../../domain/calendar.js';
import { businessDayOf } from '../../domain/locations/business-day.js';
import { dishesInCycle, isServedOn, planOn } from '../../domain/menu/cycle.js';
import { dishesInOrder, type Dish } from '../../domain/menu/menu.js';
import { sum } from '../../domain/money.js';
import { OPEN_STATUSES, SOLD_STATUSES } from '../../domain/orders/status.js';
import { estimateOn } from '../../domain/stock/forecast/forecast.js';
import { dishToMake, totalUsage } from '../../domain/stock/forecast/production.js';
import { Recipes, withMakings, type Usage } from '../../domain/stock/forecast/usage.js';
import { OwnSales } from '../../store/books/own-sales.js';
import { useCase } from '../use-case.js';
import { loadForecast } from './forecasts.js';
import { cooksToo } from './prep-list.js';

/** How far back a dish of the cycle is looked for. */
const WEEKS_REMEMBERED = 8;

/** What to make on a day: what is booked and what is expected, and all that this takes. */
export const readProductionList = useCase(
  cooksToo,
  async ({ location }, { store }, asked?: string) => {
    const today = businessDayOf(location, Date.now());
    const day = asked ?? today;
    const sales = new OwnSales(store.db);
    const [menu, cycle, pantry, forecast, ordered, past] = await Promise.all([
      store.menus.get(location.id),
      store.menuCycles.get(location.id),
      store.ingredients.pantry(location.id),
      loadForecast(store, location, day),
      sales.byChoices(location.id, { from: day, to: day }, [...OPEN_STATUSES, ...SOLD_STATUSES]),
      sales.byChoices(location.id, {
        from: addDays(today, -7 * WEEKS_REMEMBERED),
        to: addDays(today, -1),
      }),
    ]);
    const [forecastDay] = forecast.days(day, 1);
    const estimates = new Map([...forecast.dishes()].map(([{ id }, estimate]) => [id, estimate]));

    /** A forecast goes by the weekday, which says little of a dish that is served every few weeks. */
    function forecastOf({ id }: Dish): number {
      if (!isServedOn(cycle, day, id) || !forecastDay) return 0;
      if (!cycle || !dishesInCycle(cycle).has(id))
        return estimateOn(forecastDay, estimates.get(id)).mean;
      const own = past.filter(({ item }) => item === id);
      return (
        sum(own.map(({ quantity }) => quantity)) /
        Math.max(1, new Set(own.map((each) => each.day)).size)
      );
    }

    const recipes = new Recipes(location, menu);
    const { portions, items } = planOn(cycle, day);
    const usages: [Usage, number][] = [];
    const dishes = dishesInOrder(menu).flatMap((dish) => {
      const own = ordered.filter(({ item }) => item === dish.id);
      const planned = portions.find(({ item }) => item === dish.id)?.quantity ?? null;
      const line = dishToMake(
        dish,
        sum(own.map(({ quantity }) => quantity)),
        forecastOf(dish),
        planned,
      );
      if (line.toMake === 0) return items.includes(dish.id) ? line : [];
      for (const choices of own) usages.push([recipes.of(dish, choices), choices.quantity]);
      usages.push([recipes.of(dish, { variant: null, options: null }), line.expected]);
      return line;
    });

    const needed = withMakings(pantry)(totalUsage(usages));
    const ingredients = [...pantry.values()].flatMap((ingredient) => {
      const { id, name, unit, batch, onHand } = ingredient;
      const quantity = Math.round(needed.get(id) ?? 0);
      return quantity > 0 ? { id, name, unit, quantity, onHand, isPrepared: batch !== null } : [];
    });
    return { day, dishes, ingredients: ingredients.sort((a, b) => a.name.localeCompare(b.name)) };
  },
);
