import { addDays } from '../../domain/calendar.js';
import { LIMITS } from '../../domain/limits.js';
import { businessDayOf } from '../../domain/locations/business-day.js';
import { OPEN_STATUSES, SOLD_STATUSES } from '../../domain/orders/status.js';
import { isRefused, refuse } from '../../domain/refusal.js';
import { rolesWith } from '../../domain/staff/access.js';
import { estimateOn } from '../../domain/stock/forecast/forecast.js';
import { addTo } from '../../domain/stock/forecast/forecaster.js';
import { prepList } from '../../domain/stock/forecast/prep-list.js';
import { rangeOf } from '../../domain/stock/forecast/range.js';
import { DAY } from '../../domain/time.js';
import { OwnSales } from '../../store/books/own-sales.js';
import { phrase } from '../../domain/language/phrase.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';
import { loadForecast, Tally } from './forecasts.js';

const access = atLocation('manage_stock');
export const cooksToo: typeof access = {
  // Not translated: for the OpenAPI document.
  who: `${[...new Set([...rolesWith('manage_stock'), ...rolesWith('cook')])].join(', ')} of the location`,
  async admit(visitor) {
    const cook = await atLocation('cook').admit(visitor);
    return isRefused(cook) ? access.admit(visitor) : cook;
  },
};

/** Today's list covers only the forecast demand that guests have not ordered yet. */
export const readPrepList = useCase(
  cooksToo,
  async ({ location, t }, { store }, query: { day?: string; cover: 'expected' | 'high' }) => {
    const today = businessDayOf(location, Date.now());
    const daysAhead = query.day ? (Date.parse(query.day) - Date.parse(today)) / DAY : 1;
    if (daysAhead < 0 || daysAhead > LIMITS.daysAhead) {
      const last = addDays(today, LIMITS.daysAhead);
      return refuse(
        'invalid_request',
        phrase('A prep list is for a day from {today} to {last}.', { today, last }),
        'day',
      );
    }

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
        const whole =
          ahead === daysAhead ? Math.max(range[query.cover], range.expected) : range.expected;
        const rest = Math.max(0, whole - (ahead === 0 ? (taken.get(id) ?? 0) : 0));
        addTo(ahead === daysAhead ? needed : before, id, rest);
      }
    }
    const { day = today, open = false } = days.at(-1) ?? {};
    return { day, open, basis: forecast.basis(today, t), items: prepList(pantry, needed, before) };
  },
);
