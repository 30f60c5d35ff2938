import { BarChart } from '@mantine/charts';
import '@mantine/charts/styles.css';
import { useState, type ReactNode } from 'react';
import { decimalsOf } from '../../../../domain/currency.js';
import { t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';
import { Table } from '../kit/table.js';
import { count } from './words.js';

export interface Bar {
  label: string;
  orders: number;
  sales: number;
}

/** `by` is what one bar stands for, such as "Hour". */
export function SalesChart({ by, bars }: { by: string; bars: Bar[] }): ReactNode {
  const { money, place } = useOffice();
  const [isListed, setListed] = useState(false);
  const { currency } = place;
  const brief = new Intl.NumberFormat(navigator.language, {
    style: 'currency',
    currency,
    notation: 'compact',
    minimumFractionDigits: 0,
    maximumFractionDigits: 1,
  });
  const [best] = bars.toSorted((a, b) => b.sales - a.sales);

  return (
    <>
      <div
        role="img"
        aria-label={
          best &&
          t('The highest is {period}, with {sales}.', {
            period: best.label,
            sales: money(best.sales),
          })
        }
      >
        <BarChart
          h={220}
          data={bars}
          dataKey="label"
          series={[{ name: 'sales', label: t('Sales with tax'), color: 'var(--accent)' }]}
          textColor="var(--quiet)"
          gridColor="var(--line)"
          tickLine="none"
          maxBarWidth={56}
          accessibilityLayer={false}
          valueFormatter={money}
          xAxisProps={{ minTickGap: 8, interval: 'equidistantPreserveStart' }}
          yAxisProps={{
            width: 52,
            tickFormatter: (amount: number) => brief.format(amount / 10 ** decimalsOf(currency)),
          }}
          barProps={{ radius: [3, 3, 0, 0] }}
        />
      </div>
      <details onToggle={({ currentTarget }) => setListed(currentTarget.open)}>
        <summary className="quiet">{t('Show as a table')}</summary>
        {isListed && (
          <Table
            rows={bars}
            empty={t('No sales.')}
            columns={[
              { title: by, cell: ({ label }) => label },
              { title: t('Orders'), isNumber: true, cell: ({ orders }) => count(orders) },
              { title: t('Sales with tax'), isNumber: true, cell: ({ sales }) => money(sales) },
            ]}
          />
        )}
      </details>
    </>
  );
}
