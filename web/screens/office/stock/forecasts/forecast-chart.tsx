import '@mantine/charts/styles.css';
import { CompositeChart } from '@mantine/charts';
import type { ReactNode } from 'react';
import type { ForecastDayView } from '../../../../../api/routes/stock/forecasts.js';
import type { Unit } from '../../../../../domain/stock/units.js';
import { quantityText } from '../../../../shared/format/quantity.js';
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
          The line is the average. At least eight days in ten should fall in the band.
        </figcaption>
      </figure>
      <Table
        rows={days}
        empty=""
        columns={[
          { title: 'Day', cell: ({ day, open }) => `${dayText(day)}${open ? '' : ' · closed'}` },
          {
            title: 'Average',
            isNumber: true,
            cell: ({ open, expected }) => open && text(expected),
          },
          {
            title: 'Most likely',
            isNumber: true,
            cell: ({ open, likely }) => open && text(likely),
          },
          {
            title: 'Range',
            isNumber: true,
            cell: ({ open, low, high }) => open && `${text(low)} to ${text(high)}`,
          },
        ]}
      />
    </>
  );
}
