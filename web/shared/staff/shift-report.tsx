import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ShiftReportView } from '../../../api/routes/books/shifts.js';
import type { Location } from '../../../domain/locations/location.js';
import { money } from '../format/money.js';
import { t } from '../words/translate.js';
import './shift-report.css';

interface Props {
  shift: ShiftReportView;
  location: Pick<Location, 'name' | 'currency' | 'timeZone'>;
}

type Row = [label: string, amount: number | null];

export function differenceInWords(difference: number, currency: string): string {
  const amount = money(Math.abs(difference), currency);
  if (difference === 0) return t('The count is right');
  return t(difference < 0 ? '{amount} short' : '{amount} over', { amount });
}

/** The X report of an open shift, or the Z report of a closed one. Printing the page prints only this. */
export function ShiftReport({ shift, location }: Props): ReactNode {
  const { figures, closedAt, difference, drawerName: drawer = shift.drawer } = shift;
  const { currency, timeZone } = location;
  const when = (at: string): string =>
    new Date(at).toLocaleString(navigator.language, {
      timeZone,
      dateStyle: 'medium',
      timeStyle: 'short',
    });
  const table = (rows: Row[]): ReactNode => (
    <dl>
      {rows.map(
        ([label, amount], index) =>
          amount !== null && (
            <div key={index}>
              <dt>{label}</dt>
              <dd>{money(amount, currency)}</dd>
            </div>
          ),
      )}
    </dl>
  );

  return (
    <div className="shift-report">
      <h3>{t(closedAt ? 'Z report: {drawer}' : 'X report: {drawer}', { drawer })}</h3>
      <p>{location.name}</p>
      <p>
        {t('Opened {time} by {name}', {
          time: when(shift.openedAt),
          name: shift.openedByName ?? '',
        })}
      </p>
      {closedAt && (
        <p>
          {t('Counted {time} by {name}', { time: when(closedAt), name: shift.countedByName ?? '' })}
        </p>
      )}
      <p>{t('Used by {names}', { names: shift.usedBy })}</p>
      {figures ? (
        <>
          {table([
            [t('Float'), shift.float],
            [t('Taken from guests'), figures.cash.taken],
            [t('Handed back'), figures.cash.returned],
            [t('Refunded'), figures.cash.refunded],
            [t('Paid in'), figures.cash.paidIn],
            [t('Paid out'), figures.cash.paidOut],
            [t('Dropped in the safe'), figures.cash.dropped],
            [t('Expected'), figures.expected],
            [t('Counted'), shift.counted],
          ])}
          {difference !== null && (
            <strong role="status">{differenceInWords(difference, currency)}</strong>
          )}
          <h4>{t('The whole restaurant, during this shift')}</h4>
          <p className="quiet">
            {t(
              'An order counts here once it is handed over, and a card or other tender once it is charged.',
            )}
          </p>
          {table([
            [t('Sales at menu prices, without tax'), figures.location.sales],
            [t('Discounts'), figures.location.discounts],
            [t('Comps'), figures.location.comps],
            [t('Tax, less refunded'), figures.location.tax],
            [t('Tips, less refunded'), figures.location.tips],
            [t('Refunds, without tax or tips'), figures.location.refunds],
            [t('Cards'), figures.location.cards],
            ...figures.location.external.map(({ name, amount }): Row => [name, amount]),
          ])}
          <Button variant="default" size="md" onClick={() => print()}>
            {t('Print')}
          </Button>
        </>
      ) : (
        <p className="quiet">
          {t('Until the drawer is counted, only a manager sees its figures.')}
        </p>
      )}
    </div>
  );
}
