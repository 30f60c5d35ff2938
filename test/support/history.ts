import { addDays, dayOf } from '../../domain/calendar.js';
import { must } from './http.js';

export const HEADER = 'Order,Date,Item,Qty,Price';

export const daysAgo = (days: number) => addDays(dayOf(Date.now(), 'UTC'), -days);

export const importRows = (grill, rows: string[]) =>
  must(grill.admin.post(`${grill.path}/history/import`, [HEADER, ...rows].join('\n')));

export const salesOf = (grill) =>
  must(grill.admin.get(`${grill.path}/reports/sales?from=2000-01-01&to=2999-01-01`));

/** The same order on each of the days up to yesterday, such as `{ Burger: 3 }`. */
export const everyDay = (days: number, dishes: Record<string, number>) =>
  Array.from({ length: days }, (_, age) =>
    Object.entries(dishes).map(([name, count]) => `1,${daysAgo(age + 1)},${name},${count},5`),
  ).flat();
