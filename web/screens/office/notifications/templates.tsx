import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { TemplateView } from '../../../../api/routes/notifications/notification-templates.js';
import { sentenceOf } from '../../../../domain/staff/audit.js';
import type { Template } from '../../../../domain/notifications/templates.js';
import { LANGUAGE_NAMES } from '../../../shared/notifications/staff-words.js';
import { Action } from '../kit/action.js';
import { useAll } from '../kit/data.js';
import { Editor } from '../kit/editor.js';
import { TextField } from '../kit/fields.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Panel, Sheet } from '../kit/page.js';
import { Open, Table, Tag } from '../kit/table.js';

type TemplatePath = `notification-templates/${string}/${string}`;

const pathOf = ({ kind, language }: TemplateView): TemplatePath =>
  `notification-templates/${kind}/${language}`;

export function Templates(): ReactNode {
  const { call } = useOffice();
  const [open, setOpen] = useState<TemplateView | null>(null);
  const close = (): void => setOpen(null);
  return (
    <Page title="Notification templates" about="What guests are told, by e-mail, text and push.">
      <Table
        rows={useAll('notification-templates')}
        keyOf={pathOf}
        empty="There are no templates."
        columns={[
          {
            title: 'Notification',
            cell: (row) => <Open onClick={() => setOpen(row)}>{sentenceOf(row.kind)}</Open>,
          },
          { title: 'Language', cell: ({ language }) => LANGUAGE_NAMES[language] },
          { title: 'Subject', cell: ({ subject }) => subject },
          {
            title: 'Wording',
            cell: ({ isCustom }) =>
              isCustom ? <Tag tone="good">Your own</Tag> : <Tag>Standard</Tag>,
          },
        ]}
      />
      {open && (
        <Sheet
          title={`${sentenceOf(open.kind)}, in ${LANGUAGE_NAMES[open.language]}`}
          about={`You can use ${open.placeholders.map((name) => `{${name}}`).join(', ')}.`}
          onClose={close}
        >
          <Editor<TemplateView>
            path={pathOf(open)}
            onSaved={close}
            beside={
              open.isCustom && (
                <Action
                  ask="Your own wording is lost."
                  run={() => call('DELETE', pathOf(open))}
                  onDone={close}
                >
                  Use the standard wording
                </Action>
              )
            }
          >
            {(wording) => (
              <>
                <TextField name="subject" label="Subject" />
                <TextField name="text" label="E-mail" type="long" />
                <TextField name="short" label="Text and push message" />
                <Preview path={pathOf(open)} wording={wording} />
              </>
            )}
          </Editor>
        </Sheet>
      )}
    </Page>
  );
}

function Preview({ path, wording }: { path: TemplatePath; wording: Template }): ReactNode {
  const { call } = useOffice();
  const [body] = useDebouncedValue(wording, 400);
  const reading = useQuery({
    queryKey: ['preview', path, body],
    queryFn: () => call('POST', `${path}/preview`, { body, isSentOnce: true }),
    placeholderData: keepPreviousData,
  });
  return (
    <Panel title="Preview" about="For a made-up order.">
      <Loaded reading={reading}>
        {({ email, sms }) => (
          <>
            <h3>{email.subject}</h3>
            <p className="letter">{withShortLinks(email.text)}</p>
            <h3>As a text, billed as {sms.segments}</h3>
            <p className="letter">{withShortLinks(sms.body)}</p>
          </>
        )}
      </Loaded>
    </Panel>
  );
}

function withShortLinks(text: string): string {
  return text.replace(/(\/track\/)x{24}[\w#.-]*/g, '$1…');
}
