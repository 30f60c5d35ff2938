import type { ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { useRead, withQuery } from '../kit/data.js';
import { ExportButton } from '../kit/export-button.js';
import { useOffice } from '../kit/office.js';
import { Figures, Loaded, Page, Panel } from '../kit/page.js';
import { AccountCodes } from './account-codes.js';
import { DaysPicker } from './day-picker.js';
import { lastMonth, useDays } from './days.js';
import { count } from './words.js';
import './reports.css';

export function Accountant(): ReactNode {
  const { money, may, place } = useOffice();
  const [days, setDays] = useDays(lastMonth);
  const reading = useRead(withQuery('reports/summary', days));
  const button = (path: string, label: string): ReactNode => (
    <ExportButton path={path} what={label} label={label} />
  );
  return (
    <Page title={t('For the accountant')}>
      <DaysPicker days={days} onChange={setDays} />
      <Panel
        title={t('The books')}
        about={t(
          'Totals, tax by rate, tenders, the journal by day, every order and the voids. The CSV files include journals that Xero and QuickBooks Online import.',
        )}
      >
        <Loaded reading={reading}>
          {(report) => (
            <Figures
              figures={[
                [t('Net sales'), money(report.netSales)],
                [t('Tax owed'), money(report.tax - report.taxRefunded)],
                [t('Orders'), count(report.orders)],
              ]}
            />
          )}
        </Loaded>
        {(reading.data?.imported ?? reading.data?.generated) && (
          <p className="note">
            {t(
              'Sales that were imported or generated are in the totals, but not in the journal or among the orders.',
            )}
          </p>
        )}
        {!place.accounting?.codes.length && (
          <p className="note">
            {t(
              'Xero and QuickBooks refuse a journal until its accounts have your codes, which are set below.',
            )}
          </p>
        )}
        <div className="actions">
          {button(withQuery('reports/books', { ...days, format: 'xlsx' }), t('Excel workbook'))}
          {button(withQuery('reports/books', { ...days, format: 'csv' }), t('CSV files, zipped'))}
        </div>
      </Panel>
      <Panel title={t('Other records')} about={t('Of the same days, each as a CSV file.')}>
        <div className="actions">
          {button(withQuery('movements/export', days), t('Stock ledger'))}
          {button(withQuery('audit/export', days), t('Audit log'))}
        </div>
      </Panel>
      {may('manage_location') && <AccountCodes report={reading.data} />}
    </Page>
  );
}
