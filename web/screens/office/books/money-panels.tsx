import type { ReactNode } from 'react';
import type { Summary } from '../../../../domain/books/roll-ups/summary.js';
import { t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';
import { Table } from '../kit/table.js';
import { ReportPanel } from './report-panel.js';
import { count, share } from './words.js';

const TENDERS = {
  card: t('Card'),
  reader: t('Card reader'),
  cash: t('Cash'),
  external: t('Other'),
  value_account: t('Badge or gift card'),
};

export function TendersPanel({ report }: { report: Summary }): ReactNode {
  const { money } = useOffice();
  return (
    <ReportPanel title={t('Tenders')} about={t('With tips.')} table="tenders">
      <Table
        rows={report.tenders.filter(({ taken, refunded }) => taken > 0 || refunded > 0)}
        empty={t('Hotpass took no payments on these days.')}
        columns={[
          { title: t('Tender'), cell: ({ method, name }) => name ?? TENDERS[method] },
          { title: t('Payments'), isNumber: true, cell: ({ payments }) => count(payments) },
          { title: t('Taken'), isNumber: true, cell: ({ taken }) => money(taken) },
          { title: t('Refunded'), isNumber: true, cell: ({ refunded }) => money(refunded) },
        ]}
      />
    </ReportPanel>
  );
}

export function TaxPanel({ report }: { report: Summary }): ReactNode {
  const { money } = useOffice();
  return (
    <ReportPanel
      title={t('Tax')}
      about={t('A refund gives back its tax on the day that it is made.')}
      table="tax"
    >
      <Table
        rows={report.taxRates}
        empty={t('Hotpass charged no tax on these days.')}
        columns={[
          { title: t('Rate'), cell: ({ percent }) => share(percent / 100, 4) },
          { title: t('Sales without tax'), isNumber: true, cell: ({ net }) => money(net) },
          {
            title: t('Refunds without tax'),
            isNumber: true,
            cell: (row) => money(row.netRefunded),
          },
          { title: t('Tax charged'), isNumber: true, cell: ({ tax }) => money(tax) },
          { title: t('Tax refunded'), isNumber: true, cell: (row) => money(row.taxRefunded) },
          { title: t('Tax owed'), isNumber: true, cell: (row) => <b>{money(row.taxOwed)}</b> },
        ]}
      />
      {report.importedTax > 0 && (
        <p className="quiet">
          {t('Imported sales have another {amount} of tax. A file does not say at which rates.', {
            amount: money(report.importedTax),
          })}
        </p>
      )}
    </ReportPanel>
  );
}
