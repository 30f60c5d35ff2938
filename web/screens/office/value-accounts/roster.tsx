import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../../shared/words/translate.js';
import { DaysPicker } from '../books/day-picker.js';
import { thisMonth, useDays } from '../books/days.js';
import { Action } from '../kit/action.js';
import { useChange, withQuery } from '../kit/data.js';
import { ExportButton } from '../kit/export-button.js';
import { Row } from '../kit/groups.js';
import { useOffice } from '../kit/office.js';
import { Page, Panel, Problem } from '../kit/page.js';
import { TableFile } from '../kit/table-file.js';
import { Table } from '../kit/table.js';
import { PERIOD_NAMES } from './terms-fields.js';

const CHANGES_SHOWN = 20;

export function RosterPage(): ReactNode {
  const { call, money } = useOffice();
  const [days, setDays] = useDays(thisMonth);
  const [deducted, setDeducted] = useState<{ accounts: number; amount: number }>();
  return (
    <Page title={t('Roster and payroll')}>
      <RosterImport />
      <Panel
        title={t('Payroll')}
        about={t(
          'First record the deductions. The download then has them, and the allowances that were spent, by person and payer.',
        )}
      >
        <div className="actions">
          <Action
            ask={t(
              'Every badge that owes money goes back to 0, and payroll is to take that from wages.',
            )}
            run={() => call('POST', 'payroll/deductions')}
            onDone={setDeducted}
          >
            {t('Deduct what badges owe')}
          </Action>
          <span role="status">
            {deducted &&
              t('{amount} from {count, plural, one {# badge} other {# badges}}', {
                amount: money(deducted.amount),
                count: deducted.accounts,
              })}
          </span>
        </div>
        <Row>
          <DaysPicker days={days} onChange={setDays} />
        </Row>
        <div className="actions">
          <ExportButton
            path={withQuery('payroll/export', days)}
            what={t('Payroll')}
            label={t('Download for payroll')}
          />
        </div>
      </Panel>
    </Page>
  );
}

function RosterImport(): ReactNode {
  const { call, money } = useOffice();
  const [file, setFile] = useState<File | null>(null);
  const sending = useChange(({ body, dryRun }: { body: File; dryRun: boolean }) =>
    call('POST', withQuery('value-accounts/import', { dryRun }), { body }),
  );
  const { data: read, variables } = sending;
  return (
    <Panel title={t('Roster')}>
      <TableFile
        label={t('A sheet with one person in each row')}
        description={t(
          'Its columns are Name, and Badge or Reference. It may have Group, Allowance, Per, Payer, Credit limit and Blocked.',
        )}
        disabled={sending.isPending}
        onChange={(body) => {
          setFile(body);
          if (body) sending.mutate({ body, dryRun: true });
          else sending.reset();
        }}
      />
      <Problem error={sending.error} />
      {read && file && (
        <>
          <p role="status">
            {t(
              variables.dryRun
                ? 'To add: {created}. To change: {updated}. As they are: {unchanged}.'
                : 'Added: {created}. Changed: {updated}. As they were: {unchanged}.',
              { created: read.created, updated: read.updated, unchanged: read.unchanged },
            )}
          </p>
          {read.unread.length > 0 && (
            <p className="quiet">
              {t('These columns are not read: {headings}', { headings: read.unread })}
            </p>
          )}
          {read.skipped.map(({ row, reason }) => (
            <p key={row} className="problem">
              {t('Row {row} is left out: {reason}', { row, reason })}
            </p>
          ))}
          {variables.dryRun && read.changes.length > 0 && (
            <>
              <Table
                rows={read.changes.slice(0, CHANGES_SHOWN)}
                empty=""
                columns={[
                  { title: t('Name'), cell: ({ name }) => name },
                  { title: t('Reference'), cell: ({ reference }) => reference },
                  { title: t('Price group'), cell: ({ group }) => group },
                  {
                    title: t('Allowance'),
                    isNumber: true,
                    cell: ({ allowance }) =>
                      allowance && `${money(allowance.amount)} · ${PERIOD_NAMES[allowance.per]}`,
                  },
                  {
                    title: t('Credit limit'),
                    isNumber: true,
                    cell: ({ creditLimit }) => money(creditLimit),
                  },
                ]}
              />
              <div className="actions">
                <Button onClick={() => sending.mutate({ body: file, dryRun: false })}>
                  {t('Import')}
                </Button>
              </div>
            </>
          )}
        </>
      )}
    </Panel>
  );
}
