import type { ReactNode } from 'react';
import {
  CHANNEL_NAMES,
  READER_NAMES,
  STATUS_NAMES,
} from '../../../shared/notifications/staff-words.js';
import { usePages } from '../kit/data.js';
import { useFilters } from '../kit/filters.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';

export function Notifications(): ReactNode {
  const { when } = useOffice();
  const [filters, path] = useFilters('notifications', {
    status: { label: 'Status', choices: { '': 'Any', ...STATUS_NAMES } },
  });
  return (
    <Page title="Notifications" about="What went to guests, staff and suppliers.">
      {filters}
      <Table
        rows={usePages(path, { everyMs: 15_000 })}
        empty="There are none."
        columns={[
          {
            title: 'Notification',
            cell: ({ subject, text, language }) => (
              <details lang={language}>
                <summary>{subject}</summary>
                <p className="letter">{text}</p>
              </details>
            ),
          },
          {
            title: 'To',
            cell: ({ channel, reader }) => `${CHANNEL_NAMES[channel]} to ${READER_NAMES[reader]}`,
          },
          { title: 'When', cell: ({ createdAt }) => when(createdAt) },
          {
            title: 'Status',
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
