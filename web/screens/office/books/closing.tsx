import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import type { Reconciliation } from '../../../../domain/books/closing-check/problems.js';
import { t } from '../../../shared/words/translate.js';
import { usePages, useRead, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Loaded, Page, Panel } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';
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
      title={t('Closing check')}
      about={t(
        "Compares a day's orders with the card provider's books, the journal, the counted drawers, the kitchen's tickets and the stock.",
      )}
    >
      <div className="days">
        <DayInput
          label={t('Day')}
          day={day}
          onChange={(next) => setParams({ day: next }, { replace: true })}
        />
        <Button
          variant="default"
          size="sm"
          loading={reading.isFetching}
          onClick={() => void reading.refetch()}
        >
          {t('Check again')}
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
      about={
        !isOver && t('This day is not over. Orders that are still in progress are no problem.')
      }
      actions={
        <Link to={withQuery(link('reports'), { from: day, to: day })}>{t("The day's sales")}</Link>
      }
    >
      <p role="status" className="verdict" data-balanced={balanced}>
        {balanced
          ? t('The day adds up')
          : t('The day does not add up: {count, plural, one {# problem} other {# problems}}', {
              count: problems.length,
            })}
      </p>
      <Figures
        figures={[
          [t('Orders checked'), count(orders)],
          [t('Cash expected'), money(cashExpected)],
        ]}
      />
      <p className="quiet">
        {t(
          'Cash taken from guests on this day, less what they were handed back. Each drawer’s own figures are under Shifts.',
        )}
      </p>
      {!balanced && (
        <Table
          rows={problems}
          empty={t('No problems.')}
          columns={[
            { title: t('Problem'), cell: ({ detail }) => detail },
            {
              title: '',
              cell: ({ orderId }) =>
                orderId && <Link to={link(`orders/${orderId}`)}>{t('Open the order')}</Link>,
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
    <Panel
      title={t('Nightly checks')}
      about={t('As they stood that night. Open a day to check it again.')}
    >
      <Table
        rows={usePages('closings')}
        keyOf={({ day }) => day}
        empty={t('The first check runs tonight, after the day has ended.')}
        columns={[
          {
            title: t('Day'),
            cell: ({ day }) => (
              <Link to={withQuery(link('closing'), { day })} onClick={() => scrollTo(0, 0)}>
                {dayName(day)}
              </Link>
            ),
          },
          {
            title: t('Result'),
            cell: ({ balanced, problems }) => (
              <Tag tone={balanced ? 'good' : 'bad'}>
                {balanced
                  ? t('Balanced')
                  : t('{count, plural, one {# problem} other {# problems}}', {
                      count: problems.length,
                    })}
              </Tag>
            ),
          },
          { title: t('Checked'), cell: ({ checkedAt }) => when(checkedAt) },
          { title: t('Orders'), isNumber: true, cell: ({ orders }) => count(orders) },
          {
            title: t('Cash expected'),
            isNumber: true,
            cell: ({ cashExpected }) => money(cashExpected),
          },
        ]}
      />
    </Panel>
  );
}
