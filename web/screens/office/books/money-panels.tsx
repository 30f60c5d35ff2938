import type { ReactNode } from 'react';
import type { Summary } from '../../../../domain/books/roll-ups/summary.js';
import { t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';
import { Table } from '../kit/table.js';
import { ReportPanel } from './report-panel.js';
import { count, share } from './words.js';

const TENDERS = { card: t('Card'), cash: t('Cash'), external: t('Other') };

export function DishesPanel({ report: { topItems } }: { report: Summary }): ReactNode {
  const most = topItems[0]?.quantity ?? 1;
  return (
    <ReportPanel title={t('Top ten dishes')} table="dishes">
      {topItems.length === 0 && <p className="nothing">{t('No dish was sold.')}</p>}
      <ol className="ranking">
        {topItems.map(({ name, quantity }, place) => (
          <li key={place}>
            <span>{name}</span>
            <b>{count(quantity)}</b>
            <i style={{ width: `${(100 * quantity) / most}%` }} />
          </li>
        ))}
      </ol>
    </ReportPanel>
  );
}

export function TendersPanel({ report }: { report: Summary }): ReactNode {
  const { money } = useOffice();
  return (
    <ReportPanel title={t('Tenders')} about={t('With tips.')} table="tenders">
      <Table
        rows={report.tenders.filter(({ taken, refunded }) => taken > 0 || refunded > 0)}
        empty={t('Hotpass took no payments on these days.')}
        columns={[
          { title: t('Tender'), cell: ({ method }) => TENDERS[method] },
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
    <ReportPanel title={t('Tax')} about={t('As charged, before refunds.')} table="tax">
      <Table
        rows={report.taxRates}
        empty={t('Hotpass charged no tax on these days.')}
        columns={[
          { title: t('Rate'), cell: ({ percent }) => share(percent / 100, 4) },
          { title: t('Sales without tax'), isNumber: true, cell: ({ net }) => money(net) },
          { title: t('Tax'), isNumber: true, cell: ({ tax }) => money(tax) },
        ]}
      />
    </ReportPanel>
  );
}
