import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Summary } from '../../../../domain/books/roll-ups/summary.js';
import { MINUTE } from '../../../../domain/time.js';
import { Action } from '../kit/action.js';
import { useRead, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Loaded, Page } from '../kit/page.js';
import { counted } from '../words.js';
import { DaysPicker } from './day-picker.js';
import { EVERY_DAY, useDays } from './days.js';
import { ExportButton } from './export-button.js';
import { FoodCostPanel, StationsPanel } from './kitchen-panels.js';
import { DishesPanel, TaxPanel, TendersPanel } from './money-panels.js';
import { Rebuild } from './rebuild.js';
import { DaysPanel, HoursPanel, WeekdaysPanel } from './when-panels.js';
import { count, duration, orDash } from './words.js';
import './reports.css';

export function Report(): ReactNode {
  const { may } = useOffice();
  const [days, setDays] = useDays();
  const reading = useRead(withQuery('reports/summary', days), { everyMs: MINUTE });
  const totals = withQuery('reports/export', { ...days, table: 'totals' });

  return (
    <Page
      title="Sales"
      about="Completed orders, with tax and without tips."
      actions={<ExportButton path={totals} what="Totals" />}
    >
      <DaysPicker days={days} onChange={setDays} />
      <Loaded reading={reading}>
        {(report) => (isEmpty(report) ? <Nothing /> : <Parts report={report} />)}
      </Loaded>
      {may('manage_location') && <Rebuild key={`${days.from} ${days.to}`} days={days} />}
    </Page>
  );
}

function isEmpty({ days, stations, foodCost }: Summary): boolean {
  return days.length + stations.length + foodCost.ingredients.length === 0;
}

function Nothing(): ReactNode {
  const { link } = useOffice();
  return (
    <p className="nothing">
      Nothing was sold on these days. Look at{' '}
      <Link to={withQuery(link('reports'), EVERY_DAY)}>all time</Link>, or{' '}
      <Link to={link('past-sales')}>import past sales</Link> from another till.
    </p>
  );
}

function Parts({ report }: { report: Summary }): ReactNode {
  return (
    <>
      <Sources report={report} />
      <Headline report={report} />
      {report.days.length > 1 && <DaysPanel report={report} />}
      <div className="panels">
        <HoursPanel report={report} />
        <WeekdaysPanel report={report} />
        <DishesPanel report={report} />
        <div className="stack">
          <TendersPanel report={report} />
          <TaxPanel report={report} />
        </div>
      </div>
      <StationsPanel report={report} />
      <FoodCostPanel report={report} />
    </>
  );
}

function Sources({ report: { imported, generated } }: { report: Summary }): ReactNode {
  const { money, may, call } = useOffice();
  return (
    <>
      {generated && (
        <div className="note heading">
          <p>
            <b>Generated for the demo:</b> {counted(generated.orders, 'order')} and{' '}
            {money(generated.sales)} of these sales never happened.
          </p>
          {may('manage_location') && (
            <Action
              size="xs"
              ask="Remove all of the demo's made-up sales? Orders that were really placed stay."
              run={() => call('DELETE', 'reports/generated')}
            >
              Remove them
            </Action>
          )}
        </div>
      )}
      {imported && (
        <p className="note">
          <b>Imported:</b> {counted(imported.orders, 'order')} and {money(imported.sales)} of these
          sales. A file has no tax, tips, discounts, refunds, tenders, kitchen times or food cost,
          so those figures leave them out.
        </p>
      )}
    </>
  );
}

function Headline({ report }: { report: Summary }): ReactNode {
  const { money } = useOffice();
  const isAllImported = report.orders > 0 && report.orders === report.imported?.orders;
  const ifKnown = (amount: number): string => (isAllImported && amount === 0 ? '–' : money(amount));
  return (
    <div className="headline">
      <Figures
        figures={[
          ['Sales', money(report.sales)],
          ['Orders', count(report.orders)],
          ['Mean order', orDash(report.meanOrder, money)],
          ['Median order', orDash(report.medianOrder, money)],
          ['Mean completion', orDash(report.completionSeconds?.mean, duration)],
          ['Tax', ifKnown(report.tax)],
          ['Tips', ifKnown(report.tips)],
          ['Discounts', ifKnown(report.discounts)],
          ['Refunds', ifKnown(report.refunds)],
          ['Cancelled orders', count(report.cancelled)],
        ]}
      />
    </div>
  );
}
