import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import type { Reconciliation } from '../../../../domain/books/closing-check/problems.js';
import { usePages, useRead, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Loaded, Page, Panel } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';
import { counted } from '../words.js';
import { DayInput } from './day-picker.js';
import { isDay, useToday } from './days.js';
import { count, dayName } from './words.js';
import './reports.css';

export function ClosingCheck(): ReactNode {
  const [params, setParams] = useSearchParams();
  const [asked, today] = [params.get('day'), useToday()];
  const day = isDay(asked) ? asked : today;
  const reading = useRead(withQuery('reconciliation', { day }));

  return (
    <Page
      title="Closing check"
      about="Compares a day's orders with the card provider's books, the kitchen's tickets and the stock."
    >
      <div className="days">
        <DayInput
          label="Day"
          day={day}
          onChange={(next) => setParams({ day: next }, { replace: true })}
        />
        <Button
          variant="default"
          size="sm"
          loading={reading.isFetching}
          onClick={() => void reading.refetch()}
        >
          Check again
        </Button>
      </div>
      <Loaded reading={reading}>
        {(result) => <Result result={result} isOver={day < today} />}
      </Loaded>
      <Nights />
    </Page>
  );
}

function Result({ result, isOver }: { result: Reconciliation; isOver: boolean }): ReactNode {
  const { money, link } = useOffice();
  const { day, balanced, orders, cashExpected, problems } = result;
  return (
    <Panel
      title={dayName(day, { dateStyle: 'full' })}
      about={!isOver && 'This day is not over. Orders that are still in progress are no problem.'}
      actions={<Link to={withQuery(link('reports'), { from: day, to: day })}>The day's sales</Link>}
    >
      <p role="status" className="verdict" data-balanced={balanced}>
        {balanced
          ? 'The day adds up'
          : `The day does not add up: ${counted(problems.length, 'problem')}`}
      </p>
      <Figures
        figures={[
          ['Orders checked', count(orders)],
          ['Cash expected', money(cashExpected)],
        ]}
      />
      <p className="quiet">The drawer should hold the cash expected, on top of its float.</p>
      {!balanced && (
        <Table
          rows={problems}
          empty="No problems."
          columns={[
            { title: 'Problem', cell: ({ detail }) => detail },
            {
              title: '',
              cell: ({ orderId }) =>
                orderId && <Link to={link(`orders/${orderId}`)}>Open the order</Link>,
            },
          ]}
        />
      )}
    </Panel>
  );
}

function Nights(): ReactNode {
  const { money, link, when } = useOffice();
  return (
    <Panel title="Nightly checks" about="As they stood that night. Open a day to check it again.">
      <Table
        rows={usePages('closings')}
        keyOf={({ day }) => day}
        empty="The first check runs tonight, after the day has ended."
        columns={[
          {
            title: 'Day',
            cell: ({ day }) => (
              <Link to={withQuery(link('closing'), { day })} onClick={() => scrollTo(0, 0)}>
                {dayName(day)}
              </Link>
            ),
          },
          {
            title: 'Result',
            cell: ({ balanced, problems }) => (
              <Tag tone={balanced ? 'good' : 'bad'}>
                {balanced ? 'Balanced' : counted(problems.length, 'problem')}
              </Tag>
            ),
          },
          { title: 'Checked', cell: ({ checkedAt }) => when(checkedAt) },
          { title: 'Orders', isNumber: true, cell: ({ orders }) => count(orders) },
          {
            title: 'Cash expected',
            isNumber: true,
            cell: ({ cashExpected }) => money(cashExpected),
          },
        ]}
      />
    </Panel>
  );
}
