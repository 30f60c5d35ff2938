import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { HistoryColumn, ImportedHistory } from '../../../../schemas/past-sales.js';
import { randomId } from '../../../shared/api/client.js';
import { t } from '../../../shared/words/translate.js';
import { withQuery } from '../kit/data.js';
import { ImportPreview } from '../kit/import-preview.js';
import { useOffice } from '../kit/office.js';
import { Figures, Panel } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { TableFile } from '../kit/table-file.js';
import { count, orDash, spanName } from './words.js';

const USUAL = {
  reference: t('Order number'),
  day: t('Date'),
  name: t('Dish'),
  quantity: t('Quantity'),
  price: t('Price of one'),
  total: t('Total of the line'),
  tax: t('Tax'),
};
const RARE: Record<Exclude<HistoryColumn, keyof typeof USUAL>, string> = {
  time: t('Time of day'),
  variant: t('Size'),
  status: t('Status'),
  voided: t('Is voided'),
  refunded: t('Is refunded'),
  kind: t('Sale or refund'),
  deferred: t('Is a gift card'),
};
const OPTIONS = {
  dateOrder: {
    label: t('Dates are written'),
    answers: { dmy: t('Day first: 03/08 is 3 August'), mdy: t('Month first: 03/08 is March 8') },
  },
  decimalMark: {
    label: t('Prices are written like'),
    answers: { '.': t('A point, as in 12.50'), ',': t('A comma, as in 12,50') },
  },
  taxIncluded: {
    label: t('The amounts'),
    answers: { true: t('Include the tax'), false: t('Are without tax') },
  },
};

export function ImportSales(): ReactNode {
  const { call, link } = useOffice();
  const [chosen, choose] = useState<{ file: File; id: string } | null>(null);
  const [done, setDone] = useState<{ result: ImportedHistory; id: string } | null>(null);
  const result = chosen ? undefined : done?.result;

  return (
    <Panel
      title={t('Import a file')}
      about={t(
        'The item sales of Square, Toast, Loyverse or Clover, or any CSV or Excel file with a row for each dish of each order. Importing it twice changes nothing.',
      )}
    >
      <TableFile
        key={done?.id}
        label={t('File of sales')}
        onChange={(file) => choose(file && { file, id: randomId() })}
      />
      {chosen && (
        <ImportPreview<ImportedHistory>
          key={chosen.id}
          choosable={{
            usual: USUAL,
            rare: RARE,
            needed: ['reference', 'day', 'name'],
            options: OPTIONS,
          }}
          send={(query) => call('POST', `history/import?${query}`, { body: chosen.file })}
          columnsOf={({ columns }) => columns}
          labelFor={() => t('Import')}
          onImported={(result) => {
            setDone({ result, id: chosen.id });
            choose(null);
          }}
        >
          {(plan) => (
            <>
              <p>
                {t('The file covers {period}. Nothing has been imported yet.', {
                  period: spanName(plan.from, plan.to),
                })}
              </p>
              <Findings result={plan} />
            </>
          )}
        </ImportPreview>
      )}
      {result && (
        <>
          <p role="status">
            <b className="good">
              {t('Imported {period}.', { period: spanName(result.from, result.to) })}
            </b>{' '}
            {t(
              '{added, plural, one {# new order} other {# new orders}}, {corrected, number} corrected.',
              { added: result.added, corrected: result.replaced },
            )}{' '}
            <Link to={withQuery(link('reports'), { from: result.from, to: result.to })}>
              {t('See the report')}
            </Link>
          </p>
          <Findings result={result} />
        </>
      )}
    </Panel>
  );
}

function Findings({ result }: { result: ImportedHistory }): ReactNode {
  const { money } = useOffice();
  const { skipped, skippedRows, unmatched } = result;
  return (
    <>
      <Figures
        figures={[
          [t('Orders in the file'), count(result.orders)],
          [t('Dishes'), count(result.items)],
          [result.taxIncluded === false ? t('Sales without tax') : t('Sales'), money(result.sales)],
          [t('Tax'), orDash(result.tax, money)],
        ]}
      />
      {skippedRows > 0 && (
        <details open={skippedRows <= 10}>
          <summary>
            {t('{count, plural, one {# row} other {# rows}} skipped', { count: skippedRows })}
          </summary>
          <Table
            rows={skipped}
            empty={t('None.')}
            columns={[
              { title: t('Row'), cell: ({ row }) => row },
              { title: t('Why'), cell: ({ reason }) => reason },
            ]}
          />
        </details>
      )}
      {unmatched.length > 0 && (
        <details>
          <summary>
            {t('{count, plural, one {# name} other {# names}} not on the menu', {
              count: unmatched.length,
            })}
          </summary>
          <p className="quiet">
            {t('They count in reports, and in forecasts once the menu has them: {names}.', {
              names: unmatched,
            })}
          </p>
        </details>
      )}
    </>
  );
}
