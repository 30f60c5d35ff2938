import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { sum } from '../../../../domain/money.js';
import type { Glance } from '../../../../schemas/organisations.js';
import { money } from '../../../shared/format/money.js';
import { t } from '../../../shared/words/translate.js';
import { useAll } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Figures, Loaded, Page } from '../kit/page.js';
import { Table, Tag } from '../kit/table.js';

export function Overview(): ReactNode {
  const { place } = useOffice();
  const glances = useAll(`/overview?organisation=${place.organisation}`, { everyMs: 15_000 });
  return (
    <Page title={t('All locations')} about={t('Today. Those that need someone come first.')}>
      <Loaded reading={glances}>
        {(all) => (
          <>
            <Figures
              figures={[
                [t('Net sales'), netSalesOf(all)],
                [t('Completed orders'), sum(all.map(({ orders }) => orders))],
                [t('Late'), sum(all.map(({ lateOrders }) => lateOrders))],
                [t('Cases'), sum(all.map(({ openCases }) => openCases))],
              ]}
            />
            <Table
              rows={all.toSorted(
                (a, b) => troubles(b) - troubles(a) || a.name.localeCompare(b.name),
              )}
              empty={t('There are none.')}
              columns={[
                {
                  title: t('Location'),
                  cell: ({ id, name }) => <Link to={`/${id}/today`}>{name}</Link>,
                },
                {
                  title: t('Net sales'),
                  isNumber: true,
                  cell: (each) => money(each.netSales, each.currency),
                },
                { title: t('Completed orders'), isNumber: true, cell: ({ orders }) => orders },
                { title: t('status|Open'), isNumber: true, cell: ({ openOrders }) => openOrders },
                {
                  title: t('Late'),
                  isNumber: true,
                  cell: ({ lateOrders }) => alarming(lateOrders),
                },
                { title: t('Cases'), isNumber: true, cell: ({ openCases }) => alarming(openCases) },
                {
                  title: t('Offline screens'),
                  cell: ({ offlineScreens: names }) =>
                    names.length > 0
                      ? names.map((name, index) => (
                          <Tag key={index} tone="bad">
                            {name}
                          </Tag>
                        ))
                      : t('None'),
                },
              ]}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}

/** Currencies are never added together. */
function netSalesOf(glances: Glance[]): string {
  const totalIn = (currency: string): number =>
    sum(glances.filter((each) => each.currency === currency).map(({ netSales }) => netSales));
  return [...new Set(glances.map(({ currency }) => currency))]
    .map((currency) => money(totalIn(currency), currency))
    .join(' + ');
}

function troubles({ lateOrders, openCases, offlineScreens }: Glance): number {
  return lateOrders + openCases + offlineScreens.length;
}

function alarming(count: number): ReactNode {
  return count > 0 ? <Tag tone="bad">{count}</Tag> : count;
}
