import type { Days } from '../../store/mongo/days.js';
import { atLocation } from '../access.js';
import { useCase } from '../use-case.js';

const access = atLocation('manage_location');

export const sumUpPastSales = useCase(access, async ({ location }, { store }, asked: Days) => {
  const days = (await store.pastSales.days.daysWithin(location.id, asked)).sort();
  const totals = await store.pastSales.days.totals(location.id, asked);
  return { ...totals, from: days[0] ?? null, to: days.at(-1) ?? null };
});

export const removePastSales = useCase(access, ({ location, by }, { store }, days: Days) =>
  store.pastSales.remove(location, days, by),
);
