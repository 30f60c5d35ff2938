import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { t } from '../../../shared/words/translate.js';
import { useAll, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { ACTIONS } from '../staff/audit-words.js';
import { DaysPicker } from './day-picker.js';
import { useDays } from './days.js';
import { count } from './words.js';
import './reports.css';

export function Exceptions(): ReactNode {
  const { money, link } = useOffice();
  const [days, setDays] = useDays();
  return (
    <Page
      title={t('Voids, comps and discounts')}
      about={t(
        'Every way in which money was not taken, or went out again, by person. A name leads to their reasons and approvers.',
      )}
    >
      <DaysPicker days={days} onChange={setDays} />
      <Table
        rows={useAll(withQuery('reports/exceptions', days))}
        keyOf={({ personId, action }) => personId + action}
        empty={t('Nothing of this kind has happened.')}
        columns={[
          {
            title: t('Who'),
            cell: ({ personId, name }) => (
              <Link to={withQuery(link('audit'), { by: personId, area: 'money' })}>{name}</Link>
            ),
          },
          { title: t('What'), cell: ({ action }) => ACTIONS[action] },
          { title: t('Times'), isNumber: true, cell: (row) => count(row.count) },
          { title: t('Amount'), isNumber: true, cell: ({ amount }) => money(amount) },
        ]}
      />
    </Page>
  );
}
