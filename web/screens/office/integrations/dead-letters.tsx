import { Switch } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { DeadLetterView } from '../../../../api/routes/integrations/dead-letters.js';
import { sentenceOf } from '../../../../domain/staff/audit.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { usePages } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Page } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { eventInWords } from './words.js';

export function DeadLetters(): ReactNode {
  const { call, may, when } = useOffice();
  const [isEverywhere, setEverywhere] = useState(false);
  return (
    <Page
      title={t('Dead letters')}
      about={t('Background work that failed five times. Replay it once the cause is fixed.')}
      actions={
        may('manage_install') && (
          <Switch
            label={t('Every location')}
            checked={isEverywhere}
            onChange={({ target }) => setEverywhere(target.checked)}
          />
        )
      }
    >
      <Table
        rows={usePages(isEverywhere ? '/dead-letters' : 'dead-letters')}
        empty={t('There are none.')}
        columns={[
          { title: t('Event'), cell: ({ event }) => eventInWords(event.event_type) },
          ...(isEverywhere
            ? [
                {
                  title: t('Location'),
                  cell: ({ location }: DeadLetterView) => location ?? t('None'),
                },
              ]
            : []),
          {
            title: t('Work'),
            // Not translated: a consumer group's name, by which it is found in the logs.
            cell: ({ group }) => sentenceOf(group),
          },
          { title: t('Given up'), cell: ({ buriedAt }) => when(buriedAt) },
          { title: t('Why'), cell: ({ error }) => error },
          {
            title: '',
            cell: ({ id, location }) =>
              location && (
                <Action
                  size="xs"
                  run={() => call('POST', `/locations/${location}/dead-letters/${id}/replay`)}
                >
                  {t('Replay')}
                </Action>
              ),
          },
        ]}
      />
    </Page>
  );
}
