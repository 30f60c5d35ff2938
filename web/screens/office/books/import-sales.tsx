import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { ImportedHistory } from '../../../../schemas/past-sales.js';
import { ApiError } from '../../../shared/api/client.js';
import { t } from '../../../shared/words/translate.js';
import { Alphabet } from '../kit/alphabet.js';
import { useChange, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Panel, Problem } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { TableFile } from '../kit/table-file.js';
import { count, spanName } from './words.js';
import { forOwners } from '../kit/import-advice.js';

type Answers = Record<string, string>;

/** What a file can leave open, by the field that the refusal names. */
const QUESTIONS: Partial<Record<string, { text: string; choices: Answers }>> = {
  dateOrder: {
    text: t('Which comes first in its dates, the day or the month?'),
    choices: { dmy: t('Day first: 03/08 is 3 August'), mdy: t('Month first: 03/08 is March 8') },
  },
  decimalMark: {
    text: t('Which sign comes before the decimals in its amounts?'),
    choices: { '.': t('A point, as in 12.50'), ',': t('A comma, as in 12,50') },
  },
};

const COLUMNS = {
  reference: t('Order number'),
  day: t('Date'),
  time: t('Time of day'),
  name: t('Dish'),
  quantity: t('Quantity'),
  price: t('Price of one'),
  total: t('Total of the line'),
  variant: t('Size'),
  status: t('Status'),
  voided: t('Is voided'),
};

export function ImportSales(): ReactNode {
  const { call } = useOffice();
  const [file, setFile] = useState<File>();
  const [headings, setHeadings] = useState<Answers>({});
  const [encoding, setEncoding] = useState('');
  const { mutate, reset, variables, data, error, isPending } = useChange((answers: Answers) => {
    const query = new URLSearchParams({ ...answers, ...(encoding && { encoding }) });
    for (const [key, heading] of Object.entries(headings))
      if (heading.trim()) query.append('column', `${key}=${heading.trim()}`);
    return call('POST', `history/import?${query.toString()}`, { body: file });
  });
  const field = (error instanceof ApiError && error.refusal.field) || '';
  const question = QUESTIONS[field];
  const isAboutColumns = error?.message.includes('--column ');

  return (
    <Panel
      title={t('Import a file')}
      about={t(
        'A CSV or Excel file with a row for each dish of each order. Importing it twice changes nothing.',
      )}
    >
      <TableFile
        label={t('File of sales')}
        disabled={isPending}
        onChange={(chosen) => {
          setFile(chosen ?? undefined);
          reset();
        }}
      />
      <div className="row">
        <Alphabet value={encoding} onChange={setEncoding} />
      </div>
      <details open={isAboutColumns ? true : undefined}>
        <summary className="quiet">{t('Name the columns, if they are not recognised')}</summary>
        <div className="row">
          {Object.entries(COLUMNS).map(([key, label]) => (
            <TextInput
              key={key}
              label={label}
              placeholder={t('Its heading')}
              value={headings[key] ?? ''}
              onChange={({ target }) => setHeadings({ ...headings, [key]: target.value })}
            />
          ))}
        </div>
      </details>
      {question ? (
        <div role="alert" className="note stack close">
          <b>{question.text}</b>
          <p>{error?.message}</p>
          <div className="actions">
            {Object.entries(question.choices).map(([value, label]) => (
              <Button
                key={value}
                variant="default"
                size="sm"
                onClick={() => mutate({ ...variables, [field]: value })}
              >
                {label}
              </Button>
            ))}
          </div>
        </div>
      ) : (
        <>
          <Problem error={error && new Error(forOwners(error.message, t('in the fields above')))} />
          <Button size="sm" disabled={!file} loading={isPending} onClick={() => mutate({})}>
            {t('Import')}
          </Button>
        </>
      )}
      {data && <Imported result={data} />}
    </Panel>
  );
}

function Imported({ result }: { result: ImportedHistory }): ReactNode {
  const { money, link } = useOffice();
  const { from, to, added, replaced, skipped, skippedRows, unmatched } = result;
  return (
    <>
      <p role="status">
        <b className="good">{t('Imported {period}.', { period: spanName(from, to) })}</b>{' '}
        {t(
          '{added, plural, one {# new order} other {# new orders}}, {corrected, number} corrected.',
          { added, corrected: replaced },
        )}{' '}
        <Link to={withQuery(link('reports'), { from, to })}>{t('See the report')}</Link>
      </p>
      <Figures
        figures={[
          [t('Orders in the file'), count(result.orders)],
          [t('Dishes'), count(result.items)],
          [t('Sales'), money(result.sales)],
        ]}
      />
      {skippedRows > 0 && (
        <details open={skippedRows <= 10}>
          <summary>
            {t('{count, plural, one {# row} other {# rows}} skipped', { count: skippedRows })}
          </summary>
          <Table
            rows={skipped}
            empty={t('None.')}
            columns={[
              { title: t('Row'), cell: ({ row }) => row },
              { title: t('Why'), cell: ({ reason }) => reason },
            ]}
          />
        </details>
      )}
      {unmatched.length > 0 && (
        <details>
          <summary>
            {t('{count, plural, one {# name} other {# names}} not on the menu', {
              count: unmatched.length,
            })}
          </summary>
          <p className="quiet">
            {t('They count in reports, and in forecasts once the menu has them: {names}.', {
              names: unmatched,
            })}
          </p>
        </details>
      )}
    </>
  );
}
