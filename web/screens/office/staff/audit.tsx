import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { AuditView } from '../../../../api/routes/staff/audit.js';
import { AUDIT_AREAS, sentenceOf } from '../../../../domain/staff/audit.js';
import { Changes } from '../kit/changes.js';
import { useAll, usePages } from '../kit/data.js';
import { useFilters } from '../kit/filters.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { who } from '../words.js';

const AREAS = Object.fromEntries(AUDIT_AREAS.map((area) => [area, sentenceOf(area)]));

export function Audit(): ReactNode {
  const { when, may } = useOffice();
  const staff = useAll(may('manage_staff') ? '/staff' : null).data ?? [];
  const [filters, path] = useFilters('audit', {
    area: { label: 'Show', choices: { '': 'Everything', ...AREAS } },
    by: {
      label: 'Who',
      choices: { '': 'Anyone', ...Object.fromEntries(staff.map(({ id, name }) => [id, name])) },
    },
    day: { label: 'Day', type: 'date' },
  });
  return (
    <Page
      title="Audit log"
      about="Every change to money, prices, stock and rights. Nobody can edit it."
    >
      {filters}
      <Table
        rows={usePages(path)}
        empty="Nothing of this kind has happened."
        columns={[
          { title: 'What', cell: (entry) => <What entry={entry} /> },
          { title: 'Who', cell: ({ by, byName }) => who(by, byName) },
          { title: 'When', cell: ({ at }) => when(at) },
          { title: 'Before and after', cell: (entry) => <Changes of={entry} /> },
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
      <strong>{sentenceOf(action)}</strong>
      <p>
        {orderNumber ? <Link to={link(`orders/${subject}`)}>Order {orderNumber}</Link> : name}{' '}
        {purchaseId && <Link to={link(`purchases/${purchaseId}`)}>Purchase order</Link>}
      </p>
      {reason && <p className="quiet">“{reason}”</p>}
    </div>
  );
}
