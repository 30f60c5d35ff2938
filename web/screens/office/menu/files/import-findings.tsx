import type { ReactNode } from 'react';
import type { Imported } from '../../../../../schemas/menu-files.js';
import { t } from '../../../../shared/words/translate.js';
import { Figures } from '../../kit/page.js';
import { ChangesTable } from '../drafts/changes-table.js';
import { LongTable } from '../long-table.js';
import { capitalised, some } from '../words.js';
import { forOwners } from '../../kit/import-advice.js';

const ROWS_AT_FIRST = 10;

export function Findings({ plan }: { plan: Imported }): ReactNode {
  const unread = plan.columns.filter(({ takenFor }) => !takenFor).map(({ heading }) => heading);
  return (
    <>
      <Figures
        figures={[
          [t('New dishes'), plan.created],
          [t('Changed'), plan.updated],
          [t('Unchanged'), plan.unchanged],
          [t('Rows skipped'), plan.skipped.length],
        ]}
      />
      {unread.length > 0 && (
        <p className="quiet">
          {t('Columns that are not read: {headings}.', { headings: some(unread) })}
        </p>
      )}
      <h3>{t('What would change')}</h3>
      <ChangesTable
        changes={plan.changes}
        atFirst={ROWS_AT_FIRST}
        empty={t('This file would change nothing on the menu.')}
      />
      {plan.skipped.length > 0 && (
        <>
          <h3>{t('Rows that would be skipped')}</h3>
          <LongTable
            rows={plan.skipped}
            atFirst={ROWS_AT_FIRST}
            empty={null}
            columns={[
              {
                title: t('Row'),
                cell: ({ row, sheet }) => (
                  <span className="menu-unbroken">
                    {sheet ? t('{sheet}, row {row}', { sheet, row }) : row}
                  </span>
                ),
              },
              { title: t('Dish'), cell: ({ name }) => name },
              { title: t('Why'), cell: ({ reason }) => capitalised(forOwners(reason)) },
            ]}
          />
        </>
      )}
    </>
  );
}
