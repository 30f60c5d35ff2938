import '@mantine/charts/styles.css';
import { CompositeChart } from '@mantine/charts';
import type { ReactNode } from 'react';
import type { ForecastDayView } from '../../../../../api/routes/stock/forecasts.js';
import type { Unit } from '../../../../../domain/stock/units.js';
import { quantityText } from '../../../../shared/format/quantity.js';
import { t } from '../../../../shared/words/translate.js';
import { Table } from '../../kit/table.js';
import { dayText } from './days.js';

export function ForecastChart({ days, unit }: { days: ForecastDayView[]; unit: Unit }): ReactNode {
  const text = (quantity: number): string => quantityText(quantity, unit);
  return (
    <>
      <figure className="forecast-chart">
        <CompositeChart
          h={240}
          data={days.map(({ day, expected, low, high }) => ({
            day: dayText(day),
            expected,
            range: [low, high],
          }))}
          dataKey="day"
          series={[
            { name: 'range', type: 'area', color: 'accent' },
            { name: 'expected', type: 'line', color: 'accent' },
          ]}
          curveType="linear"
          areaProps={{ strokeWidth: 0, fillOpacity: 0.15, dot: false }}
          composedChartProps={{ accessibilityLayer: false }}
          xAxisProps={{ padding: { left: 12, right: 32 } }}
          valueFormatter={text}
          withTooltip={false}
        />
        <figcaption className="quiet">
          {t('The line is the average. At least eight days in ten should fall in the band.')}
        </figcaption>
      </figure>
      <Table
        rows={days}
        empty=""
        columns={[
          {
            title: t('Day'),
            cell: ({ day, open }) =>
              open ? dayText(day) : t('{day} · closed', { day: dayText(day) }),
          },
          {
            title: t('Average'),
            isNumber: true,
            cell: ({ open, expected }) => open && text(expected),
          },
          {
            title: t('Most likely'),
            isNumber: true,
            cell: ({ open, likely }) => open && text(likely),
          },
          {
            title: t('Range'),
            isNumber: true,
            cell: ({ open, low, high }) =>
              open && t('{low} to {high}', { low: text(low), high: text(high) }),
          },
        ]}
      />
    </>
  );
}
