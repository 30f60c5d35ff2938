import { Button } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { Imported } from '../../../../../schemas/menu-files.js';
import { LIMITS } from '../../../../../domain/limits.js';
import { ApiError, randomId } from '../../../../shared/api/client.js';
import { t } from '../../../../shared/words/translate.js';
import { useChange, withQuery, type WithQuery } from '../../kit/data.js';
import { useOffice } from '../../kit/office.js';
import { Problem } from '../../kit/page.js';
import { TableFile } from '../../kit/table-file.js';
import { ImportChoices, NO_CHOICES, type Choices } from './import-choices.js';
import { Findings } from './import-findings.js';
import '../menu.css';
import { forOwners } from '../../kit/import-advice.js';

interface Props {
  onImported?: () => void;
  toDraft?: boolean;
}

/** A refusal is an outcome of a preview like any other: it asks the owner a question. */
type Outcome = { plan: Imported } | { question: string; headings: string[] };

export function ImportMenu({ onImported, toDraft = false }: Props): ReactNode {
  const [chosen, choose] = useState<{ file: File; id: string } | null>(null);
  const [done, setDone] = useState<{ text: string; id: string } | null>(null);

  function finish({ created, updated }: Imported): void {
    const text = t(
      toDraft
        ? 'Imported into the draft: {created, plural, one {# new dish} other {# new dishes}}, {updated} changed.'
        : 'Imported: {created, plural, one {# new dish} other {# new dishes}}, {updated} changed.',
      { created, updated },
    );
    setDone({ text, id: randomId() });
    choose(null);
    onImported?.();
  }

  return (
    <div className="stack">
      <TableFile
        key={done?.id}
        label={t('Menu file')}
        description={t(
          'An export from Square, Toast, Clover, Loyverse or Shopify, or your own sheet of names and prices, as CSV or xlsx. You see what would change before anything does.',
        )}
        onChange={(file) => choose(file && { file, id: randomId() })}
      />
      {chosen && chosen.file.size > LIMITS.fileBytes ? (
        <Problem error={new Error(t('A menu file has at most 20 MB. Split this one.'))} />
      ) : (
        chosen && <Preview key={chosen.id} {...chosen} toDraft={toDraft} onImported={finish} />
      )}
      {done && !chosen && (
        <p role="status" className="good">
          {done.text}
        </p>
      )}
    </div>
  );
}

function Preview(props: {
  file: File;
  id: string;
  toDraft: boolean;
  onImported: (imported: Imported) => void;
}): ReactNode {
  const { file, id, toDraft, onImported } = props;
  const { call } = useOffice();
  const [choices, setChoices] = useState(NO_CHOICES);
  const send = (flags: { dryRun: true } | { draft: boolean }): Promise<Imported> =>
    call('POST', withQuery(pathOf(choices), flags), { body: file });

  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ['import', id, choices],
    queryFn: (): Promise<Outcome> => send({ dryRun: true }).then((plan) => ({ plan }), asQuestion),
    placeholderData: keepPreviousData,
    meta: { isEdited: true },
    staleTime: Infinity,
    gcTime: 0,
    retry: false,
  });
  const importing = useChange(async () => onImported(await send({ draft: toDraft })));

  if (error && !isFetching)
    return (
      <>
        <Problem error={error} />
        <Button variant="default" onClick={() => void refetch()}>
          {t('Try again')}
        </Button>
      </>
    );
  if (!data) return <p className="nothing">{t('Reading the file…')}</p>;

  const plan = 'plan' in data ? data.plan : null;
  const found =
    'plan' in data
      ? data.plan.columns
      : data.headings.map((heading) => ({ heading, takenFor: null }));
  const dishes = plan ? plan.created + plan.updated : 0;
  return (
    <div className="stack" aria-busy={isFetching}>
      {'question' in data && <Problem error={new Error(data.question)} />}
      <ImportChoices choices={choices} onChange={setChoices} found={found} />
      {plan && <Findings plan={plan} />}
      {plan && toDraft && (
        <p className="note">
          {t('This compares the file with the live menu. It goes into the draft.')}
        </p>
      )}
      <Problem error={importing.error} />
      {plan && (plan.changes.length > 0 || toDraft) && (
        <Button
          loading={importing.isPending}
          disabled={isFetching}
          onClick={() => importing.mutate()}
        >
          {t(
            toDraft
              ? 'Import {count, plural, =0 {the file} one {# dish} other {# dishes}} into the draft'
              : 'Import {count, plural, =0 {the file} one {# dish} other {# dishes}}',
            { count: dishes },
          )}
        </Button>
      )}
    </div>
  );
}

function pathOf({ columns, ...others }: Choices): WithQuery<'menu/import'> {
  return Object.entries(columns).reduce<WithQuery<'menu/import'>>(
    (path, [key, heading]) => withQuery(path, { column: `${key}=${heading}` }),
    withQuery('menu/import', others),
  );
}

function asQuestion(error: unknown): Outcome {
  if (!(error instanceof ApiError && error.isFinal)) throw error;
  return { question: forOwners(error.message), headings: error.refusal.headings ?? [] };
}
