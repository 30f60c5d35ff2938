import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ShiftReportView } from '../../../api/routes/books/shifts.js';
import { shiftText, verdictOn, type ShiftRow } from '../../../domain/books/drawers/shift-text.js';
import type { Location } from '../../../domain/locations/location.js';
import { money } from '../format/money.js';
import { t } from '../words/translate.js';
import './shift-report.css';

interface Props {
  shift: ShiftReportView;
  location: Pick<Location, 'name' | 'currency' | 'timeZone'>;
  /** In place of the button that prints through the browser. */
  printButton?: ReactNode;
}

export function differenceInWords(difference: number, currency: string): string {
  return verdictOn(difference, (amount) => money(amount, currency), t);
}

/** The X report of an open shift, or the Z report of a closed one. Printing the page prints only this. */
export function ShiftReport({ shift, location, printButton }: Props): ReactNode {
  const { title, head, figures } = shiftText(shift, location, t, navigator.language);
  return (
    <div className="shift-report">
      <h3>{title}</h3>
      {head.map((line, index) => (
        <p key={index}>{line}</p>
      ))}
      {figures ? (
        <>
          <Amounts rows={figures.drawer} />
          {figures.verdict !== null && <strong role="status">{figures.verdict}</strong>}
          <h4>{figures.heading}</h4>
          <p className="quiet">
            {t(
              'An order counts here once it is handed over, and a card or other tender once it is charged.',
            )}
          </p>
          <Amounts rows={figures.everywhere} />
          {printButton ?? (
            <Button variant="default" size="md" onClick={() => print()}>
              {t('Print')}
            </Button>
          )}
        </>
      ) : (
        <p className="quiet">
          {t('Until the drawer is counted, only a manager sees its figures.')}
        </p>
      )}
    </div>
  );
}

function Amounts({ rows }: { rows: ShiftRow[] }): ReactNode {
  return (
    <dl>
      {rows.map(([label, amount], index) => (
        <div key={index}>
          <dt>{label}</dt>
          <dd>{amount}</dd>
        </div>
      ))}
    </dl>
  );
}
