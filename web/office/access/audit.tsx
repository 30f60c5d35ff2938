import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { AuditView } from '../../../api/routes/audit.js';
import { AUDIT_AREAS, changesIn, sentenceOf } from '../../../domain/audit.js';
import { usePages } from '../kit/data.js';
import { useFilters } from '../kit/filters.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { who } from '../words.js';

const AREAS = Object.fromEntries(AUDIT_AREAS.map((area) => [area, sentenceOf(area)]));
/** More than these are folded away. */
const CHANGES_SHOWN = 3;

export function Audit(): ReactNode {
  const { when, link } = useOffice();
  const [filters, path] = useFilters('audit', {
    area: { label: 'Show', choices: { '': 'Everything', ...AREAS } },
  });
  return (
    <Page
      title="Audit log"
      about="Every change to money, prices, stock and rights. Nobody can edit it."
    >
      {filters}
      <Table
        rows={usePages<AuditView>(path)}
        empty="Nothing of this kind has happened."
        columns={[
          {
            title: 'What',
            cell: ({ action, subject, subjectName, orderNumber }) => (
              <div>
                <strong>{sentenceOf(action)}</strong>
                <p>
                  {orderNumber ? (
                    <Link to={link(`orders/${subject}`)}>Order {orderNumber}</Link>
                  ) : (
                    subjectName
                  )}
                </p>
              </div>
            ),
          },
          { title: 'Who', cell: ({ by, byName }) => who(by, byName) },
          { title: 'When', cell: ({ at }) => when(at) },
          { title: 'Before and after', cell: (entry) => <Changes entry={entry} /> },
        ]}
      />
    </Page>
  );
}

function Changes({ entry }: { entry: AuditView }): ReactNode {
  const lines = changesIn(entry, useOffice().money).map(({ field, before, after }, index) => (
    <p key={index}>
      <span className="quiet">{field}:</span> {before !== null && `${before} → `}
      {after ?? 'none'}
    </p>
  ));
  return lines.length <= CHANGES_SHOWN ? (
    <div>{lines}</div>
  ) : (
    <details>
      <summary>{lines.length} values</summary>
      {lines}
    </details>
  );
}
