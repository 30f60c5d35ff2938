import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { ImportedHistory } from '../../../../schemas/past-sales.js';
import { ApiError } from '../../../shared/api/client.js';
import { Alphabet, withAlphabetAdvice } from '../kit/alphabet.js';
import { useChange, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Panel, Problem } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { TableFile } from '../kit/table-file.js';
import { counted } from '../words.js';
import { count, spanName } from './words.js';

type Answers = Record<string, string>;

/** What a file can leave open, by the field that the refusal names. */
const QUESTIONS: Partial<Record<string, { text: string; choices: Answers }>> = {
  dateOrder: {
    text: 'Which comes first in its dates, the day or the month?',
    choices: { dmy: 'Day first: 03/08 is 3 August', mdy: 'Month first: 03/08 is March 8' },
  },
  decimalMark: {
    text: 'Which sign comes before the decimals in its amounts?',
    choices: { '.': 'A point, as in 12.50', ',': 'A comma, as in 12,50' },
  },
};

const COLUMNS = {
  reference: 'Order number',
  day: 'Date',
  time: 'Time of day',
  name: 'Dish',
  quantity: 'Quantity',
  price: 'Price of one',
  total: 'Total of the line',
  variant: 'Size',
  status: 'Status',
  voided: 'Is voided',
};

/** The API's advice for the command line, which has fields in its place here. */
const FLAG_ADVICE = /with --column .*\(in the API[^)]*\)/;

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
  const isAboutColumns = FLAG_ADVICE.test(error?.message ?? '');

  return (
    <Panel
      title="Import a file"
      about="A CSV or Excel file with a row for each dish of each order. Importing it twice changes nothing."
    >
      <TableFile
        label="File of sales"
        disabled={isPending}
        onChange={(chosen) => {
          setFile(chosen ?? undefined);
          reset();
        }}
      />
      <div className="row">
        <Alphabet value={encoding} onChange={setEncoding} />
      </div>
      <details open={isAboutColumns || undefined}>
        <summary className="quiet">Name the columns, if they are not recognised</summary>
        <div className="row">
          {Object.entries(COLUMNS).map(([key, label]) => (
            <TextInput
              key={key}
              label={label}
              placeholder="Its heading"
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
          <Problem
            error={
              error &&
              new Error(
                withAlphabetAdvice(error.message).replace(FLAG_ADVICE, 'in the fields above'),
              )
            }
          />
          <Button size="sm" disabled={!file} loading={isPending} onClick={() => mutate({})}>
            Import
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
        <b className="good">Imported {spanName(from, to)}.</b> {counted(added, 'new order')},{' '}
        {count(replaced)} corrected.{' '}
        <Link to={withQuery(link('reports'), { from, to })}>See the report</Link>
      </p>
      <Figures
        figures={[
          ['Orders in the file', count(result.orders)],
          ['Dishes', count(result.items)],
          ['Sales', money(result.sales)],
        ]}
      />
      {skippedRows > 0 && (
        <details open={skippedRows <= 10}>
          <summary>{counted(skippedRows, 'row')} skipped</summary>
          <Table
            rows={skipped}
            empty="None."
            columns={[
              { title: 'Row', cell: ({ row }) => row },
              { title: 'Why', cell: ({ reason }) => reason },
            ]}
          />
        </details>
      )}
      {unmatched.length > 0 && (
        <details>
          <summary>{counted(unmatched.length, 'name')} not on the menu</summary>
          <p className="quiet">
            They count in reports, and in forecasts once the menu has them: {unmatched.join(', ')}.
          </p>
        </details>
      )}
    </>
  );
}
