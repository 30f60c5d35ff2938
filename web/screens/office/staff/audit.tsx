import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { AuditView } from '../../../../api/routes/staff/audit.js';
import { sentenceOf } from '../../../../domain/staff/audit.js';
import { fromRecord, t } from '../../../shared/words/translate.js';
import { Changes } from '../kit/changes.js';
import { useAll, usePages, withQuery } from '../kit/data.js';
import { useFilters } from '../kit/filters.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { who } from '../words.js';
import { ACTIONS, AREAS } from './audit-words.js';
import { EVERY_DAY } from '../books/days.js';
import { ExportButton } from '../kit/export-button.js';

export function Audit(): ReactNode {
  const { when, may } = useOffice();
  const staff = useAll(may('manage_staff') ? '/staff' : null).data ?? [];
  const [filters, path] = useFilters('audit', {
    area: { label: t('Show'), choices: { '': t('Everything'), ...AREAS } },
    by: {
      label: t('Who'),
      choices: { '': t('Anyone'), ...Object.fromEntries(staff.map(({ id, name }) => [id, name])) },
    },
    day: { label: t('Day'), type: 'date' },
  });
  return (
    <Page
      title={t('Audit log')}
      about={t('Every change to money, prices, stock and rights. Nobody can edit it.')}
      actions={<ExportButton path={withQuery('audit/export', EVERY_DAY)} what={t('Audit log')} />}
    >
      {filters}
      <Table
        rows={usePages(path)}
        empty={t('Nothing of this kind has happened.')}
        columns={[
          { title: t('What'), cell: (entry) => <What entry={entry} /> },
          {
            title: t('Who'),
            cell: ({ by, byName, approvedByName, screenName }) => (
              <div>
                {who(by, byName)}
                {screenName && <p className="quiet">{t('At {screen}', { screen: screenName })}</p>}
                {approvedByName && (
                  <p className="quiet">{t('Approved by {name}', { name: approvedByName })}</p>
                )}
              </div>
            ),
          },
          { title: t('When'), cell: ({ at }) => when(at) },
          { title: t('Before and after'), cell: (entry) => <Changes of={entry} /> },
        ]}
      />
    </Page>
  );
}

function What({ entry }: { entry: AuditView }): ReactNode {
  const { link } = useOffice();
  const { action, subject, subjectName, orderNumber, reason } = entry;
  const purchaseId = action.startsWith('purchase.') ? subject : entry.purchaseOrderId;
  const name = action.startsWith('promotion.') ? subject : subjectName;
  return (
    <div>
      <strong>{ACTIONS[action] ?? sentenceOf(action)}</strong>
      <p>
        {orderNumber ? (
          <Link to={link(`orders/${subject}`)}>{t('Order {number}', { number: orderNumber })}</Link>
        ) : (
          name
        )}{' '}
        {purchaseId && <Link to={link(`purchases/${purchaseId}`)}>{t('Purchase order')}</Link>}
      </p>
      {reason && <p className="quiet">“{fromRecord(reason)}”</p>}
    </div>
  );
}
