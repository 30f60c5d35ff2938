import { Button, Switch } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { WebhookView } from '../../../../schemas/webhooks.js';
import { sentenceOf } from '../../../../domain/staff/audit.js';
import { WEBHOOK_EVENTS } from '../../../../domain/integrations/webhooks.js';
import { Action } from '../kit/action.js';
import { Copyable } from '../kit/copyable.js';
import { useAll, usePages, withQuery } from '../kit/data.js';
import { Creator, Editor } from '../kit/editor.js';
import { CheckField, ChoicesField, TextField } from '../kit/fields.js';
import { freshId } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Page, Panel, Sheet } from '../kit/page.js';
import { Open, Table, Tag } from '../kit/table.js';

const WHY_OFF = {
  manager: 'Off',
  gone: 'Off: it said that it is gone',
  failing: 'Off: it failed for days',
};
const FIELDS = (
  <>
    <TextField name="url" label="Address" type="url" placeholder="https://example.com/hooks" />
    <ChoicesField
      name="events"
      label="Send"
      options={WEBHOOK_EVENTS.map((value) => ({ value, label: sentenceOf(value) }))}
    />
    <CheckField name="enabled" label="On" />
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
      <Tag tone="bad">Failing since {when(failingSince)}</Tag>
    ) : (
      <Tag tone="good">On</Tag>
    );
  };

  return (
    <Page
      title="Webhooks"
      about="Tell other programs what happens here."
      actions={<Button onClick={() => setOpen({ id: freshId(), isNew: true })}>New webhook</Button>}
    >
      <Table
        rows={useAll('webhooks')}
        empty="No webhooks. Add the address that a program gives you."
        columns={[
          {
            title: 'Address',
            cell: ({ id, url }) => <Open onClick={() => setOpen({ id })}>{url}</Open>,
          },
          { title: 'Events', isNumber: true, cell: ({ events }) => events.length },
          { title: 'State', cell: stateOf },
        ]}
      />
      {open && (
        <Sheet title="Webhook" onClose={close}>
          {open.secret ? (
            <Copyable
              label="Signing secret"
              about="Copy it now. It is not shown again."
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
                      ask="The present secret stops signing after a day."
                      run={() => call('POST', `${path}/secret`)}
                      onDone={showSecret}
                    >
                      Get a new secret
                    </Action>
                    <Action
                      ask="What is waiting to be sent is dropped."
                      run={() => call('DELETE', path)}
                      onDone={close}
                    >
                      Delete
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
      title="The last two weeks"
      actions={
        <Switch
          label="Only failed"
          checked={onlyFailed}
          onChange={({ target }) => setOnlyFailed(target.checked)}
        />
      }
    >
      <Table
        rows={usePages(withQuery(path, { status }), { everyMs: 3_000 })}
        empty={onlyFailed ? 'None has failed.' : 'Nothing has been sent yet.'}
        columns={[
          { title: 'Event', cell: ({ type }) => sentenceOf(type) },
          { title: 'When', cell: ({ timestamp }) => when(timestamp) },
          {
            title: 'Status',
            cell: ({ status, error }) => [sentenceOf(status), error].filter(Boolean).join(': '),
          },
          {
            title: '',
            cell: ({ id }) => (
              <Action size="xs" run={() => call('POST', `${path}/${id}/resend`)}>
                Send again
              </Action>
            ),
          },
        ]}
      />
    </Panel>
  );
}
