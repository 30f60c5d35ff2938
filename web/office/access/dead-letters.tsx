import type { ReactNode } from 'react';
import type { DeadLetterView } from '../../../api/routes/dead-letters.js';
import { sentenceOf } from '../../../domain/audit.js';
import { Action } from '../kit/action.js';
import { usePages } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';
import { Table } from '../kit/table.js';

export function DeadLetters(): ReactNode {
  const { call, when } = useOffice();
  return (
    <Page
      title="Dead letters"
      about="Background work that failed five times. Replay it once the cause is fixed."
    >
      <Table
        rows={usePages<DeadLetterView>('dead-letters')}
        empty="There are none."
        columns={[
          { title: 'Event', cell: ({ event }) => sentenceOf(event.event_type ?? 'unreadable') },
          { title: 'Work', cell: ({ group }) => sentenceOf(group) },
          { title: 'Given up', cell: ({ buriedAt }) => when(buriedAt) },
          { title: 'Why', cell: ({ error }) => error },
          {
            title: '',
            cell: ({ id }) => (
              <Action size="xs" run={() => call('POST', `dead-letters/${id}/replay`)}>
                Replay
              </Action>
            ),
          },
        ]}
      />
    </Page>
  );
}
