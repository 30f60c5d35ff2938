import { Button, TagsInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { SenderKind } from '../../../../domain/notifications/sender-accounts.js';
import { ApiError } from '../../../shared/api/client.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useRead } from '../kit/data.js';
import { Creator, Editor } from '../kit/editor.js';
import { NumberField, TextField } from '../kit/fields.js';
import { Form, useField } from '../kit/form.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Panel, Sheet } from '../kit/page.js';
import { useQuery } from '@tanstack/react-query';

const KINDS = {
  mail: {
    title: t('E-mail'),
    channel: 'email',
    blank: { port: 587 },
    Fields: MailFields,
    recipient: { label: t('Send a test to this address'), type: 'email' },
  },
  texts: {
    title: t('Texts'),
    channel: 'sms',
    blank: { countries: [] },
    Fields: TextFields,
    recipient: { label: t('Send a test to this number'), type: 'tel' },
  },
} as const;

export function Senders(): ReactNode {
  return (
    <Page
      title={t('Mail and texts')}
      about={t('All your locations use these to reach guests, staff and suppliers.')}
    >
      <div className="panels">
        <Sender kind="mail" />
        <Sender kind="texts" />
      </div>
    </Page>
  );
}

function Sender({ kind }: { kind: SenderKind }): ReactNode {
  const { call, organisationPath, place } = useOffice();
  const { title, channel, blank, Fields, recipient } = KINDS[kind];
  const path = `${organisationPath}/${kind}` as const;
  const reading = useQuery({
    queryKey: ['sender', path],
    queryFn: () =>
      call('GET', path).catch((error: unknown) => {
        if (error instanceof ApiError && error.status === 404) return null;
        throw error;
      }),
  });
  const isOn = useRead(`/notification-channels?location=${place.id}`).data?.[channel];
  const [isEditing, setEditing] = useState(false);
  const [problems, setProblems] = useState<string[] | null>(null);
  const isMissing = reading.data === null;
  const close = (): void => {
    setEditing(false);
    setProblems(null);
  };
  async function test(body: { to: string }): Promise<void> {
    setProblems(null);
    setProblems((await call('POST', `${path}/test`, { body })).problems);
  }

  return (
    <Panel
      title={title}
      actions={
        <Button
          variant="default"
          disabled={reading.data === undefined}
          onClick={() => setEditing(true)}
        >
          {isMissing ? t('Set up') : t('edit|Change')}
        </Button>
      }
    >
      {isMissing ? (
        <p className="nothing">
          {t(
            isOn
              ? 'They go through the account that the server was started with.'
              : 'None are sent yet.',
          )}
        </p>
      ) : (
        <Loaded reading={reading}>
          {(account) =>
            account && (
              <>
                <p>{t('They come from {sender}.', { sender: account.from })}</p>
                {'webhookUrl' in account && (
                  <p className="note">
                    {t('At Twilio, send this number’s incoming messages to {address}', {
                      address: account.webhookUrl,
                    })}
                  </p>
                )}
                <Form initial={{ to: '' }} label={t('Send a test')} submit={test}>
                  <TextField name="to" {...recipient} />
                </Form>
                {problems && (
                  <p role="status" className={problems.length > 0 ? 'problem' : 'good'}>
                    {problems.join(' ') || t('It was sent. See that it arrives.')}
                  </p>
                )}
              </>
            )
          }
        </Loaded>
      )}
      {isEditing && (
        <Sheet title={title} onClose={close}>
          {isMissing ? (
            <Creator blank={blank} path={() => path} onSaved={close}>
              <Fields />
            </Creator>
          ) : (
            <Editor
              path={path}
              onSaved={close}
              beside={
                <Action
                  ask={t('Nothing more is sent through it.')}
                  run={() => call('DELETE', path)}
                  onDone={close}
                >
                  {t('Remove')}
                </Action>
              }
            >
              <Fields />
            </Editor>
          )}
        </Sheet>
      )}
    </Panel>
  );
}

const SECRET = {
  type: 'password',
  autoComplete: 'new-password',
  optional: 'absent',
  description: t('Nobody can read it back. Leave it empty to keep what is stored.'),
} as const;

function MailFields(): ReactNode {
  return (
    <>
      <Row>
        <TextField name="host" label={t('SMTP server')} />
        <NumberField name="port" label={t('Port')} />
      </Row>
      <TextField name="user" label={t('User')} optional="null" autoComplete="off" />
      <TextField {...SECRET} name="password" label={t('Password')} />
      <TextField name="from" label={t('Sender’s address')} type="email" />
    </>
  );
}

function TextFields(): ReactNode {
  const { value, set, error } = useField<string[]>('countries');
  return (
    <>
      <TextField name="accountSid" label={t('Twilio’s account SID')} autoComplete="off" />
      <TextField {...SECRET} name="authToken" label={t('Auth token')} />
      <TextField name="from" label={t('Sender’s number')} placeholder="+1 415 555 0100" />
      <TagsInput
        label={t('Countries that texts may go to')}
        description={t('Two letters each, such as US. Your own comes first.')}
        splitChars={[',', ' ']}
        value={value}
        onChange={set}
        error={error}
      />
    </>
  );
}
