import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { DraftView } from '../../../../../api/routes/menu/menu-versions.js';
import { fromRecord, rich, t } from '../../../../shared/words/translate.js';
import { Action } from '../../kit/action.js';
import { useRead } from '../../kit/data.js';
import { Form } from '../../kit/form.js';
import { useOffice } from '../../kit/office.js';
import { Loaded, Page, Panel } from '../../kit/page.js';
import { ChangesTable, detailed } from './changes-table.js';
import { DraftPreview } from './draft-preview.js';
import { TimeField } from '../time-field.js';
import { useTarget } from '../use-menu.js';
import '../menu.css';

const REFRESH_MS = 15_000;

export function Draft(): ReactNode {
  const { call, link, isMaster } = useOffice();
  const { setDraft } = useTarget();
  const reading = useRead('menu/draft', { everyMs: REFRESH_MS });
  const [isPreviewing, setPreviewing] = useState(false);
  const [outcome, setOutcome] = useState('');
  const count = reading.data?.changes.length ?? 0;
  const end = (words: string) => (): void => {
    setOutcome(`${words} ${t('You are working on the live menu again.')}`);
    setDraft(false);
  };

  return (
    <Page
      title={t('Draft')}
      about={t(
        isMaster
          ? 'Changes that no location has yet.'
          : 'Changes that guests do not see yet. Everyone at this location shares one draft.',
      )}
      actions={
        count > 0 && (
          <>
            {!isMaster && (
              <Button variant="default" onClick={() => setPreviewing(true)}>
                {t('Preview')}
              </Button>
            )}
            <Action
              ask={t('Every change in the draft will be lost. The live menu stays as it is.')}
              run={() => call('DELETE', 'menu/draft')}
              onDone={end(t('The draft is discarded.'))}
            >
              {t('Discard')}
            </Action>
            <Action
              variant="filled"
              ask={t('Guests will see {count, plural, one {# change} other {# changes}} at once.', {
                count,
              })}
              run={() => call('POST', 'menu/draft/publish')}
              onDone={end(t('The draft is published.'))}
            >
              {t('Publish now')}
            </Action>
          </>
        )
      }
    >
      {outcome && (
        <p role="status" className="good">
          {outcome}
        </p>
      )}
      <Loaded reading={reading}>
        {({ changes, failure, publishAt }) => (
          <>
            {failure && (
              <p className="problem">
                {t('It was not published at its time. {reason}', { reason: fromRecord(failure) })}
              </p>
            )}
            <ChangesTable
              changes={changes.map(detailed)}
              empty={rich(
                'The draft has no changes. <link>Start one</link> to prepare a new menu in peace.',
                {
                  link: (words) => (
                    <Link to={link('dishes')} onClick={() => setDraft(true)}>
                      {words}
                    </Link>
                  ),
                },
              )}
            />
            {(count > 0 || publishAt) && <Schedule publishAt={publishAt} />}
          </>
        )}
      </Loaded>
      {isPreviewing && <DraftPreview onClose={() => setPreviewing(false)} />}
    </Page>
  );
}

function Schedule({ publishAt }: Pick<DraftView, 'publishAt'>): ReactNode {
  const { call, when } = useOffice();
  const schedule = (body: { at: string | null }): Promise<unknown> =>
    call('POST', 'menu/draft/schedule', { body });
  return (
    <Panel title={t('Publish later')} about={t('The draft goes live as it then stands.')}>
      {publishAt ? (
        <div className="actions">
          <p role="status">
            {rich('It will be published: {time}', { time: <strong>{when(publishAt)}</strong> })}
          </p>
          <Action run={() => schedule({ at: null })}>{t('Call off')}</Action>
        </div>
      ) : (
        <Form<{ at: string | null }>
          initial={{ at: null }}
          submit={schedule}
          label={t('verb|Schedule')}
        >
          <div className="menu-narrow">
            <TimeField name="at" label={t('Publish at')} required />
          </div>
        </Form>
      )}
    </Panel>
  );
}
