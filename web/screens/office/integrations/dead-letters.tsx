import { Switch } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { DeadLetterView } from '../../../../api/routes/integrations/dead-letters.js';
import { sentenceOf } from '../../../../domain/staff/audit.js';
import { Action } from '../kit/action.js';
import { usePages } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';
import { Table } from '../kit/table.js';

export function DeadLetters(): ReactNode {
  const { call, may, when } = useOffice();
  const [isEverywhere, setEverywhere] = useState(false);
  return (
    <Page
      title="Dead letters"
      about="Background work that failed five times. Replay it once the cause is fixed."
      actions={
        may('create_locations') && (
          <Switch
            label="Every location"
            checked={isEverywhere}
            onChange={({ target }) => setEverywhere(target.checked)}
          />
        )
      }
    >
      <Table
        rows={usePages(isEverywhere ? '/dead-letters' : 'dead-letters')}
        empty="There are none."
        columns={[
          { title: 'Event', cell: ({ event }) => sentenceOf(event.event_type ?? 'unreadable') },
          ...(isEverywhere
            ? [{ title: 'Location', cell: ({ location }: DeadLetterView) => location ?? 'None' }]
            : []),
          { title: 'Work', cell: ({ group }) => sentenceOf(group) },
          { title: 'Given up', cell: ({ buriedAt }) => when(buriedAt) },
          { title: 'Why', cell: ({ error }) => error },
          {
            title: '',
            cell: ({ id, location }) =>
              location && (
                <Action
                  size="xs"
                  run={() => call('POST', `/locations/${location}/dead-letters/${id}/replay`)}
                >
                  Replay
                </Action>
              ),
          },
        ]}
      />
    </Page>
  );
}
