import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { TemplateView } from '../../../../api/routes/notifications/notification-templates.js';
import type { Template } from '../../../../domain/notifications/templates.js';
import { LANGUAGE_NAMES } from '../../../shared/notifications/staff-words.js';
import { t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useAll } from '../kit/data.js';
import { Editor } from '../kit/editor.js';
import { TextField } from '../kit/fields.js';
import { useOffice } from '../kit/office.js';
import { Loaded, Page, Panel, Sheet } from '../kit/page.js';
import { Open, Table, Tag } from '../kit/table.js';

const KINDS = {
  placed: t('Placed'),
  delayed: t('Delayed'),
  needs_decision: t('Needs decision'),
  ready: t('Ready'),
  on_the_way: t('On the way'),
  cancelled: t('Cancelled'),
  refunded: t('Refunded'),
};

type TemplatePath = `notification-templates/${string}/${string}`;

const pathOf = ({ kind, language }: TemplateView): TemplatePath =>
  `notification-templates/${kind}/${language}`;

export function Templates(): ReactNode {
  const { call } = useOffice();
  const [open, setOpen] = useState<TemplateView | null>(null);
  const close = (): void => setOpen(null);
  return (
    <Page
      title={t('Notification templates')}
      about={t('What guests are told, by e-mail, text and push.')}
    >
      <Table
        rows={useAll('notification-templates')}
        keyOf={pathOf}
        empty={t('There are no templates.')}
        columns={[
          {
            title: t('Notification'),
            cell: (row) => <Open onClick={() => setOpen(row)}>{KINDS[row.kind]}</Open>,
          },
          { title: t('Language'), cell: ({ language }) => LANGUAGE_NAMES[language] },
          {
            title: t('Subject'),
            cell: ({ subject, language }) => <span lang={language}>{subject}</span>,
          },
          {
            title: t('Wording'),
            cell: ({ isCustom }) =>
              isCustom ? <Tag tone="good">{t('Your own')}</Tag> : <Tag>{t('Standard')}</Tag>,
          },
        ]}
      />
      {open && (
        <Sheet
          title={t('{notification}, in {language}', {
            notification: KINDS[open.kind],
            language: LANGUAGE_NAMES[open.language],
          })}
          about={t('You can use {placeholders}.', {
            placeholders: open.placeholders.map((name) => `{${name}}`),
          })}
          onClose={close}
        >
          <Editor<TemplateView>
            path={pathOf(open)}
            onSaved={close}
            beside={
              open.isCustom && (
                <Action
                  ask={t('Your own wording is lost.')}
                  run={() => call('DELETE', pathOf(open))}
                  onDone={close}
                >
                  {t('Use the standard wording')}
                </Action>
              )
            }
          >
            {(wording) => (
              <>
                <TextField name="subject" label={t('Subject')} />
                <TextField name="text" label={t('E-mail')} type="long" />
                <TextField name="short" label={t('Text and push message')} />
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
    <Panel title={t('Preview')} about={t('For a made-up order.')}>
      <Loaded reading={reading}>
        {({ email, sms }) => (
          <>
            <h3>{email.subject}</h3>
            <p className="letter">{withShortLinks(email.text)}</p>
            <h3>{t('As a text, billed as {segments}', { segments: sms.segments })}</h3>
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
