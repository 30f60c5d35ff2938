import { Button, Switch } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { WebhookView } from '../../../../schemas/webhooks.js';
import { WEBHOOK_EVENTS } from '../../../../domain/integrations/webhooks.js';
import { fromRecord, t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { Copyable } from '../kit/copyable.js';
import { useAll, usePages, withQuery } from '../kit/data.js';
import { Creator, Editor } from '../kit/editor.js';
import { CheckField, ChoicesField, TextField } from '../kit/fields.js';
import { freshId } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Page, Panel, Sheet } from '../kit/page.js';
import { Open, Table, Tag } from '../kit/table.js';
import { eventInWords } from './words.js';

const WHY_OFF = {
  manager: t('Off'),
  gone: t('Off: it said that it is gone'),
  failing: t('Off: it failed for days'),
};
const DELIVERY_STATUSES = { pending: t('Pending'), delivered: t('Delivered'), failed: t('Failed') };
const FIELDS = (
  <>
    <TextField
      name="url"
      label={t('Address')}
      type="url"
      // Not translated: an address.
      placeholder="https://example.com/hooks"
    />
    <ChoicesField
      name="events"
      label={t('Send')}
      options={WEBHOOK_EVENTS.map((value) => ({ value, label: eventInWords(value) }))}
    />
    <CheckField name="enabled" label={t('On')} />
  </>
);

export function Webhooks(): ReactNode {
  const { call, when } = useOffice();
  const [open, setOpen] = useState<{ id: string; isNew?: boolean; secret?: string } | null>(null);
  const close = (): void => setOpen(null);
  const path = `webhooks/${open?.id ?? ''}` as const;
  const showSecret = ({ secret }: { secret?: string }): void => setOpen({ id: '', secret });
  const stateOf = ({ disabledBy, failingSince }: WebhookView): ReactNode => {
    if (disabledBy) return <Tag>{WHY_OFF[disabledBy]}</Tag>;
    return failingSince ? (
      <Tag tone="bad">{t('Failing since {time}', { time: when(failingSince) })}</Tag>
    ) : (
      <Tag tone="good">{t('On')}</Tag>
    );
  };

  return (
    <Page
      title={t('Webhooks')}
      about={t('Tell other programs what happens here.')}
      actions={
        <Button onClick={() => setOpen({ id: freshId(), isNew: true })}>{t('New webhook')}</Button>
      }
    >
      <Table
        rows={useAll('webhooks')}
        empty={t('No webhooks. Add the address that a program gives you.')}
        columns={[
          {
            title: t('Address'),
            cell: ({ id, url }) => <Open onClick={() => setOpen({ id })}>{url}</Open>,
          },
          { title: t('Events'), isNumber: true, cell: ({ events }) => events.length },
          { title: t('State'), cell: stateOf },
        ]}
      />
      {open && (
        <Sheet title={t('Webhook')} onClose={close}>
          {open.secret ? (
            <Copyable
              label={t('Signing secret')}
              about={t('Copy it now. It is not shown again.')}
              value={open.secret}
            />
          ) : open.isNew ? (
            <Creator<object, { secret?: string }>
              blank={{ events: [], enabled: true }}
              path={() => path}
              onSaved={showSecret}
            >
              {FIELDS}
            </Creator>
          ) : (
            <>
              <Editor<WebhookView>
                path={path}
                onSaved={close}
                beside={
                  <>
                    <Action
                      ask={t('The present secret stops signing after a day.')}
                      run={() => call('POST', `${path}/secret`)}
                      onDone={showSecret}
                    >
                      {t('Get a new secret')}
                    </Action>
                    <Action
                      ask={t('What is waiting to be sent is dropped.')}
                      run={() => call('DELETE', path)}
                      onDone={close}
                    >
                      {t('Delete')}
                    </Action>
                  </>
                }
              >
                {FIELDS}
              </Editor>
              <Deliveries path={`${path}/deliveries`} />
            </>
          )}
        </Sheet>
      )}
    </Page>
  );
}

function Deliveries({ path }: { path: `webhooks/${string}/deliveries` }): ReactNode {
  const { call, when } = useOffice();
  const [onlyFailed, setOnlyFailed] = useState(false);
  const status = onlyFailed ? 'failed' : null;
  return (
    <Panel
      title={t('The last two weeks')}
      actions={
        <Switch
          label={t('Only failed')}
          checked={onlyFailed}
          onChange={({ target }) => setOnlyFailed(target.checked)}
        />
      }
    >
      <Table
        rows={usePages(withQuery(path, { status }), { everyMs: 3_000 })}
        empty={onlyFailed ? t('None has failed.') : t('Nothing has been sent yet.')}
        columns={[
          { title: t('Event'), cell: ({ type }) => eventInWords(type) },
          { title: t('When'), cell: ({ timestamp }) => when(timestamp) },
          {
            title: t('Status'),
            cell: ({ status, error }) =>
              [DELIVERY_STATUSES[status], error && fromRecord(error)].filter(Boolean).join(': '),
          },
          {
            title: '',
            cell: ({ id }) => (
              <Action size="xs" run={() => call('POST', `${path}/${id}/resend`)}>
                {t('Send again')}
              </Action>
            ),
          },
        ]}
      />
    </Panel>
  );
}
