import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Summary } from '../../../../domain/books/roll-ups/summary.js';
import { MINUTE } from '../../../../domain/time.js';
import { rich, t } from '../../../shared/words/translate.js';
import { Action } from '../kit/action.js';
import { useRead, withQuery } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Loaded, Page } from '../kit/page.js';
import { DaysPicker } from './day-picker.js';
import { EVERY_DAY, useDays } from './days.js';
import { ExportButton } from '../kit/export-button.js';
import { FoodCostPanel, StationsPanel } from './kitchen-panels.js';
import { TaxPanel, TendersPanel } from './money-panels.js';
import {
  CategoriesPanel,
  ChannelsPanel,
  DishesPanel,
  PeoplePanel,
  TypesPanel,
} from './sales-panels.js';
import { NetSales } from './trend.js';
import type { Trend } from '../../../../domain/books/roll-ups/earlier.js';
import { isTaxUnknown } from '../../../../domain/books/roll-ups/figures.js';
import { Rebuild } from './rebuild.js';
import { DaysPanel, HoursPanel, WeekdaysPanel } from './when-panels.js';
import { count, duration, orDash } from './words.js';
import './reports.css';

const NO_TREND = { previous: null, lastYear: null };

export function Report(): ReactNode {
  const { may } = useOffice();
  const [days, setDays] = useDays();
  const reading = useRead(withQuery('reports/summary', days), { everyMs: MINUTE });
  const trend = useRead(withQuery('reports/trend', days), { everyMs: MINUTE }).data;
  const totals = withQuery('reports/export', { ...days, table: 'totals' });

  return (
    <Page
      title={t('Sales')}
      about={t('Completed orders. Net sales have no tax or tips, and are less refunds.')}
      actions={<ExportButton path={totals} what={t('Totals')} />}
    >
      <DaysPicker days={days} onChange={setDays} />
      <Loaded reading={reading}>
        {(report) => (isEmpty(report) ? <Nothing /> : <Parts report={report} trend={trend} />)}
      </Loaded>
      {may('manage_location') && <Rebuild key={`${days.from} ${days.to}`} days={days} />}
    </Page>
  );
}

function isEmpty({ days, stations, foodCost, disputesLost }: Summary): boolean {
  return days.length + disputesLost.count + stations.length + foodCost.ingredients.length === 0;
}

function Nothing(): ReactNode {
  const { link } = useOffice();
  return (
    <p className="nothing">
      {rich(
        'Nothing was sold on these days. Look at <all>all time</all>, or <past>import past sales</past> from another till.',
        {
          all: (words) => <Link to={withQuery(link('reports'), EVERY_DAY)}>{words}</Link>,
          past: (words) => <Link to={link('past-sales')}>{words}</Link>,
        },
      )}
    </p>
  );
}

function Parts({ report, trend = NO_TREND }: { report: Summary; trend?: Trend }): ReactNode {
  return (
    <>
      <Sources report={report} />
      <NetSales trend={{ ...trend, netSales: report.netSales }} />
      <Headline report={report} />
      {report.days.length > 1 && <DaysPanel report={report} />}
      <div className="panels">
        <HoursPanel report={report} />
        <WeekdaysPanel report={report} />
      </div>
      <TaxPanel report={report} />
      <DishesPanel report={report} />
      <div className="panels">
        <CategoriesPanel report={report} />
        <TendersPanel report={report} />
        <TypesPanel report={report} />
        <ChannelsPanel report={report} />
      </div>
      <PeoplePanel report={report} />
      <StationsPanel report={report} />
      <FoodCostPanel report={report} />
    </>
  );
}

function Sources({
  report: { imported, generated, salesWithUnknownTax, daysToItemise },
}: {
  report: Summary;
}): ReactNode {
  const { money, may, call } = useOffice();
  return (
    <>
      {daysToItemise > 0 && (
        <p role="status" className="note">
          {t(
            '{count, plural, one {# day} other {# days}} from before the upgrade are still being counted. Until then, net sales and refunded tax are not complete.',
            { count: daysToItemise },
          )}
        </p>
      )}
      {generated && (
        <div className="note heading">
          <p>
            {rich(
              '<b>Generated for the demo:</b> {orders, plural, one {# order} other {# orders}} and {total} of these sales never happened.',
              {
                orders: generated.orders,
                total: money(generated.sales),
                b: (words) => <b>{words}</b>,
              },
            )}
          </p>
          {may('manage_location') && (
            <Action
              size="xs"
              ask={t(
                "Remove all of the demo's made-up sales? Orders that were really placed stay.",
              )}
              run={() => call('DELETE', 'reports/generated')}
            >
              {t('Remove them')}
            </Action>
          )}
        </div>
      )}
      {imported && (
        <p className="note">
          {rich(
            '<b>Imported:</b> {orders, plural, one {# order} other {# orders}} and {total} of these sales. A file has no tips, discounts, refunds, tenders, people, kitchen times or food cost, so those figures leave them out.',
            { orders: imported.orders, total: money(imported.sales), b: (words) => <b>{words}</b> },
          )}{' '}
          {salesWithUnknownTax > 0 &&
            t('The tax on {total} is unknown, so that counts whole in net sales.', {
              total: money(salesWithUnknownTax),
            })}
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
          [t('Sales with tax'), money(report.sales)],
          [t('Orders'), count(report.orders)],
          [t('Mean order'), orDash(report.meanOrder, money)],
          [t('Median order'), orDash(report.medianOrder, money)],
          [t('Mean completion'), orDash(report.completionSeconds?.mean, duration)],
          [t('Tax owed'), isTaxUnknown(report) ? '–' : money(report.tax - report.taxRefunded)],
          [t('Net tips'), ifKnown(report.tips - report.tipsRefunded)],
          [t('Discounts'), ifKnown(report.discounts)],
          [t('Comps'), ifKnown(report.comps)],
          [t('Voids'), ifKnown(report.voids)],
          [t('Refunds'), ifKnown(report.refunds)],
          [t('Lost disputes'), ifKnown(report.disputesLost.amount)],
          [t('Cancelled orders'), count(report.cancelled)],
        ]}
      />
    </div>
  );
}
