import type { ReactNode } from 'react';
import { sentTo, STATUS_NAMES } from '../../../shared/notifications/staff-words.js';
import { t } from '../../../shared/words/translate.js';
import { usePages } from '../kit/data.js';
import { useFilters } from '../kit/filters.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';

export function Notifications(): ReactNode {
  const { when } = useOffice();
  const [filters, path] = useFilters('notifications', {
    status: { label: t('Status'), choices: { '': t('Any'), ...STATUS_NAMES } },
  });
  return (
    <Page title={t('Notifications')} about={t('What went to guests, staff and suppliers.')}>
      {filters}
      <Table
        rows={usePages(path, { everyMs: 15_000 })}
        empty={t('There are none.')}
        columns={[
          {
            title: t('Notification'),
            cell: ({ subject, text, language }) => (
              <details lang={language}>
                <summary>{subject}</summary>
                <p className="letter">{text}</p>
              </details>
            ),
          },
          { title: t('To'), cell: sentTo },
          { title: t('When'), cell: ({ createdAt }) => when(createdAt) },
          {
            title: t('Status'),
            cell: ({ status, reason }) => (
              <div>
                <Tag tone={status === 'failed' ? 'bad' : undefined}>{STATUS_NAMES[status]}</Tag>
                <p className="quiet">{reason}</p>
              </div>
            ),
          },
        ]}
      />
    </Page>
  );
}
