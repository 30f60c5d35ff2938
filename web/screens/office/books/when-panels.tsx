import type { ReactNode } from 'react';
import type { Summary } from '../../../../domain/books/roll-ups/summary.js';
import { DAY, HOUR } from '../../../../domain/time.js';
import { daysAfter } from '../../../shared/format/time.js';
import { t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';
import { ReportPanel } from './report-panel.js';
import { SalesChart, type Bar } from './sales-chart.js';
import { dayName } from './words.js';

const MAX_DAY_BARS = 93;
const A_MONDAY = '2024-01-01';

interface Props {
  report: Summary;
}

/** From the first day with trade to the last, with those between them that had none. */
export function DaysPanel({ report: { days } }: Props): ReactNode {
  const [first = '', last = ''] = [days[0]?.day, days.at(-1)?.day];
  const length = (Date.parse(last) - Date.parse(first)) / DAY + 1;
  const isDaily = length <= MAX_DAY_BARS;
  const keyOf = (day: string): string => (isDaily ? day : day.slice(0, 7));
  const format: Intl.DateTimeFormatOptions = isDaily
    ? { day: 'numeric', month: 'short' }
    : { month: 'short', year: 'numeric' };

  const bars = new Map<string, Bar>();
  for (let age = 0; age < length; age++) {
    const day = daysAfter(first, age);
    if (!bars.has(keyOf(day)))
      bars.set(keyOf(day), { label: dayName(day, format), orders: 0, sales: 0 });
  }
  for (const { day, orders, sales } of days) {
    const bar = bars.get(keyOf(day));
    if (bar)
      bars.set(keyOf(day), { ...bar, orders: bar.orders + orders, sales: bar.sales + sales });
  }
  return (
    <ReportPanel
      title={isDaily ? t('Sales by day') : t('Sales by month')}
      about={t('With tax, and before refunds.')}
      table="days"
    >
      <SalesChart by={isDaily ? t('Day') : t('Month')} bars={[...bars.values()]} />
    </ReportPanel>
  );
}

/** In the order of a business day, from the first hour with trade to the last. */
export function HoursPanel({ report: { hours, ordersWithoutTime } }: Props): ReactNode {
  const start = Number(useOffice().place.dayEndsAt.slice(0, 2));
  const bars = [...hours.slice(start), ...hours.slice(0, start)].map(({ hour, ...sold }) => ({
    label: dayName(hour * HOUR, { hour: 'numeric' }),
    ...sold,
  }));
  const hasOrders = ({ orders }: Bar): boolean => orders > 0;
  const about =
    ordersWithoutTime > 0
      ? t(
          'Leaves out {count, plural, one {# imported order} other {# imported orders}} without a time.',
          { count: ordersWithoutTime },
        )
      : t('With tax, by when orders were placed or due.');
  return (
    <ReportPanel title={t('Sales by hour')} about={about} table="hours">
      {bars.some(hasOrders) ? (
        <SalesChart
          by={t('Hour')}
          bars={bars.slice(bars.findIndex(hasOrders), bars.findLastIndex(hasOrders) + 1)}
        />
      ) : (
        <p className="nothing">{t('No order has a time of day.')}</p>
      )}
    </ReportPanel>
  );
}

/** As a mean, since a period seldom has as many of each weekday. */
export function WeekdaysPanel({ report: { weekdays } }: Props): ReactNode {
  const bars = weekdays.map(({ days, orders, sales }, index) => ({
    label: dayName(daysAfter(A_MONDAY, index), { weekday: 'short' }),
    orders: Math.round(orders / Math.max(1, days)),
    sales: Math.round(sales / Math.max(1, days)),
  }));
  return (
    <ReportPanel
      title={t('Sales by weekday')}
      about={t('With tax: the mean of the days that had orders.')}
      table="weekdays"
    >
      <SalesChart by={t('Weekday')} bars={bars} />
    </ReportPanel>
  );
}
