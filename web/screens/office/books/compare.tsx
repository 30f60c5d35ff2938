import { Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { Comparison } from '../../../../domain/books/roll-ups/compare.js';
import { money } from '../../../shared/format/money.js';
import { t } from '../../../shared/words/translate.js';
import { useRead, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Panel } from '../kit/page.js';
import { Table, Tag, type Column } from '../kit/table.js';
import { DaysPicker } from './day-picker.js';
import { useDays } from './days.js';
import { ExportButton } from '../kit/export-button.js';
import { count, duration, orDash } from './words.js';
import './reports.css';
import type { Trend } from '../../../../domain/books/roll-ups/earlier.js';
import { changeFrom } from './trend.js';

type Total = Comparison['totals'][number];
type Row = Total & Partial<Trend> & { id?: string; name: string };

const CHOSEN_AT_FIRST = 20;

const AMOUNTS = {
  sales: t('Sales with tax'),
  meanOrder: t('Mean order'),
  medianOrder: t('Median order'),
  tax: t('Tax charged'),
  tips: t('Tips before refunds'),
  discounts: t('Discounts'),
  refunds: t('Refunds'),
} as const;

export function Compare(): ReactNode {
  const { places } = useOffice();
  const [days, setDays] = useDays();
  const [chosen, setChosen] = useState(places.slice(0, CHOSEN_AT_FIRST).map(({ id }) => id));
  const query = { ...days, locations: chosen.join(',') };
  const isAny = chosen.length > 0;
  const reading = useRead(isAny ? withQuery('/reports/locations', query) : null);

  return (
    <Page
      title={t('Compare locations')}
      about={t('Each by its own business days. Different currencies are never added.')}
      actions={
        isAny && (
          <ExportButton
            path={withQuery('/reports/locations/export', query)}
            what={t('Comparison')}
          />
        )
      }
    >
      <DaysPicker days={days} onChange={setDays} />
      {places.length > 1 && (
        <Checkbox.Group label={t('Locations')} value={chosen} onChange={setChosen}>
          <div className="checks">
            {places.map(({ id, name }) => (
              <Checkbox key={id} value={id} label={name} />
            ))}
          </div>
        </Checkbox.Group>
      )}
      {isAny ? (
        <Loaded reading={reading}>
          {({ locations, totals }) =>
            totals.map((total) => (
              <Currency
                key={total.currency}
                total={total}
                rows={locations.filter(({ currency }) => currency === total.currency)}
              />
            ))
          }
        </Loaded>
      ) : (
        <p className="nothing">{t('Choose the locations to compare.')}</p>
      )}
    </Page>
  );
}

function Currency({ rows, total }: { rows: Row[]; total: Total }): ReactNode {
  const { currency } = total;
  const amounts = (Object.keys(AMOUNTS) as (keyof typeof AMOUNTS)[]).map((key): Column<Row> => ({
    title: AMOUNTS[key],
    isNumber: true,
    cell: (row) =>
      orDash(isUnknown(row, key) ? null : row[key], (amount) => money(amount, currency)),
  }));
  const ranked = rows.toSorted((a, b) => b.netSales - a.netSales);
  return (
    <Panel title={t('In {currency}', { currency })}>
      <div className="wide">
        <Table
          rows={rows.length > 1 ? [...ranked, { ...total, name: t('Together') }] : rows}
          empty={t('No locations.')}
          columns={[
            {
              title: t('Location'),
              cell: (row) => <Name row={row} most={ranked[0]?.netSales ?? 0} />,
            },
            { title: t('Net sales'), isNumber: true, cell: (row) => money(row.netSales, currency) },
            {
              title: t('On the period before'),
              isNumber: true,
              cell: (row) => changeFrom(row.previous, row.netSales),
            },
            {
              title: t('On a year before'),
              isNumber: true,
              cell: (row) => changeFrom(row.lastYear, row.netSales),
            },
            { title: t('Orders'), isNumber: true, cell: ({ orders }) => count(orders) },
            ...amounts,
            {
              title: t('Mean completion'),
              isNumber: true,
              cell: ({ completionSeconds }) => orDash(completionSeconds?.mean, duration),
            },
          ]}
        />
      </div>
    </Panel>
  );
}

/** A file has no tips, and perhaps no tax, which is not to say that there were none. */
function isUnknown(row: Row, key: keyof typeof AMOUNTS): boolean {
  return row[key] === 0 && row.orders > 0 && row.orders === row.importedOrders;
}

function Name({ row, most }: { row: Row; most: number }): ReactNode {
  const [days] = useDays();
  if (row.id === undefined) return <b>{row.name}</b>;
  return (
    <div className="compared">
      <Link to={withQuery(`/${row.id}/reports`, days)}>{row.name}</Link>{' '}
      {row.generatedOrders > 0 && <Tag tone="warning">{t('Generated')}</Tag>}{' '}
      {row.importedOrders > 0 && <Tag>{t('With imports')}</Tag>}
      <i style={{ width: `${(100 * Math.max(0, row.netSales)) / Math.max(1, most)}%` }} />
    </div>
  );
}
