import { Button } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useId, useState, type ReactNode } from 'react';
import type { Refusal } from '../../../../domain/refusal.js';
import type { Imported } from '../../../../schemas/menu-files.js';
import { ApiError } from '../../../shared/api/client.js';
import { t } from '../../../shared/words/translate.js';
import { useChange } from './data.js';
import { forOwners } from './import-advice.js';
import { ImportChoices, type Choices, type Choosable } from './import-choices.js';
import { Problem } from './page.js';

interface Props<Plan> {
  choosable: Choosable;
  /** Sends the file with this query string. */
  send: (query: string) => Promise<Plan>;
  columnsOf: (plan: Plan) => Imported['columns'];
  /** What would happen. */
  children: (plan: Plan) => ReactNode;
  /** Of the button that imports. With none, there is nothing to import. */
  labelFor: (plan: Plan) => string | null;
  /** Added to the query of the import itself. */
  flags?: Record<string, string>;
  onImported: (result: Plan) => void;
}

/** A refusal is an outcome of a preview like any other: it asks the owner a question. */
type Outcome<Plan> = { plan: Plan } | { refusal: Refusal };

/** Shows what one file would do, lets its owner correct how it is read, and then imports it. */
export function ImportPreview<Plan extends { notes: string[] }>(props: Props<Plan>): ReactNode {
  const { choosable, send, columnsOf, labelFor, flags, onImported } = props;
  const [choices, setChoices] = useState<Choices>({ options: {}, columns: {} });
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ['import', useId(), choices],
    queryFn: (): Promise<Outcome<Plan>> =>
      send(queryOf(choices, { dryRun: 'true' })).then((plan) => ({ plan }), asQuestion),
    placeholderData: keepPreviousData,
    meta: { isEdited: true },
    staleTime: Infinity,
    gcTime: 0,
    retry: false,
  });
  const importing = useChange(async () => onImported(await send(queryOf(choices, flags))));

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
      ? columnsOf(data.plan)
      : (data.refusal.headings ?? []).map((heading) => ({ heading, takenFor: null }));
  const label = plan && labelFor(plan);
  return (
    <div className="stack" aria-busy={isFetching}>
      {isFetching && <p className="note">{t('Reading the file…')}</p>}
      {'refusal' in data && !isFetching && (
        <Question
          refusal={data.refusal}
          choosable={choosable}
          choices={choices}
          onChange={setChoices}
        />
      )}
      <ImportChoices choosable={choosable} choices={choices} onChange={setChoices} found={found} />
      {plan && <Notes notes={plan.notes} />}
      {plan && props.children(plan)}
      <Problem error={importing.error} />
      {importing.error && !(importing.error instanceof ApiError && importing.error.isFinal) && (
        <p className="note">
          {t(
            'The import may have gone through. Importing again is safe: it then finds nothing left to change.',
          )}
        </p>
      )}
      {label && (
        <Button
          loading={importing.isPending}
          disabled={isFetching}
          onClick={() => importing.mutate()}
        >
          {label}
        </Button>
      )}
    </div>
  );
}

export function Notes({ notes }: { notes: string[] }): ReactNode {
  return (
    notes.length > 0 && (
      <ul className="note import-notes">
        {notes.map((note, index) => (
          <li key={index}>{forOwners(note)}</li>
        ))}
      </ul>
    )
  );
}

/** Offers the likely answers as buttons. */
function Question(props: {
  refusal: Refusal;
  choosable: Choosable;
  choices: Choices;
  onChange: (choices: Choices) => void;
}): ReactNode {
  const {
    refusal: { detail, field = '', guess },
    choosable,
    choices,
    onChange,
  } = props;
  const answers = Object.entries(choosable.options?.[field]?.answers ?? {}).map(
    ([value, label]): [string, Choices] => [
      label,
      { ...choices, options: { ...choices.options, [field]: value } },
    ],
  );
  if (guess) {
    const column = choosable.usual[guess.column] ?? choosable.rare[guess.column] ?? guess.column;
    for (const heading of [guess.heading, guess.otherwise ?? []].flat())
      answers.push([
        t('Use “{heading}” as {column}', { heading, column }),
        { ...choices, columns: { ...choices.columns, [guess.column]: heading } },
      ]);
  }
  return (
    <>
      <Problem error={new Error(forOwners(detail))} />
      <div className="actions">
        {answers.map(([label, chosen]) => (
          <Button key={label} variant="default" size="sm" onClick={() => onChange(chosen)}>
            {label}
          </Button>
        ))}
      </div>
    </>
  );
}

function queryOf({ options, columns }: Choices, flags: Record<string, string> = {}): string {
  return new URLSearchParams([
    ...Object.entries({ ...options, ...flags }).filter(([, value]) => value !== ''),
    ...Object.entries(columns).map(([key, heading]) => ['column', `${key}=${heading}`]),
  ]).toString();
}

function asQuestion(error: unknown): { refusal: Refusal } {
  if (!(error instanceof ApiError && error.isFinal)) throw error;
  return { refusal: error.refusal };
}
