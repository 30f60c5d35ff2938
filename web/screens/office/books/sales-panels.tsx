import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Channel } from '../../../../domain/books/attribution.js';
import type { Summary } from '../../../../domain/books/roll-ups/summary.js';
import { ORDER_TYPES_IN_WORDS } from '../../../shared/staff/words.js';
import { t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';
import { Table, type Column } from '../kit/table.js';
import { ReportPanel } from './report-panel.js';
import { count, orDash, share } from './words.js';

interface Props {
  report: Summary;
}

const DISHES_AT_FIRST = 10;
const NO_SALES = t('Hotpass took no orders on these days.');
const CHANNELS: Record<Channel, string> = {
  counter: t('Counter'),
  kiosk: t('Kiosk'),
  online: t('Online'),
  api: t('Another program'),
};

const ORDERS: Column<{ orders: number }> = {
  title: t('Orders'),
  isNumber: true,
  cell: ({ orders }) => count(orders),
};

function useNetSales(): Column<{ netSales: number }> {
  const { money } = useOffice();
  return { title: t('Net sales'), isNumber: true, cell: ({ netSales }) => money(netSales) };
}

export function DishesPanel({ report: { dishes } }: Props): ReactNode {
  const { money } = useOffice();
  const [isWhole, setWhole] = useState(false);
  return (
    <ReportPanel
      title={t('Dishes')}
      about={t('A cost needs a recipe whose ingredients all have one.')}
      table="dishes"
    >
      <Table
        rows={isWhole ? dishes : dishes.slice(0, DISHES_AT_FIRST)}
        empty={t('No dish was sold.')}
        columns={[
          { title: t('Dish'), cell: ({ name }) => name },
          { title: t('Sold'), isNumber: true, cell: ({ quantity }) => count(quantity) },
          useNetSales(),
          { title: t('Cost'), isNumber: true, cell: ({ cost }) => orDash(cost, money) },
          { title: t('Margin'), isNumber: true, cell: ({ margin }) => orDash(margin, money) },
          {
            title: t('Margin in %'),
            isNumber: true,
            cell: (row) => orDash(row.marginPercent, (percent) => share(percent / 100)),
          },
        ]}
      />
      {!isWhole && dishes.length > DISHES_AT_FIRST && (
        <Button variant="default" size="xs" onClick={() => setWhole(true)}>
          {t('Show all {count} dishes', { count: count(dishes.length) })}
        </Button>
      )}
    </ReportPanel>
  );
}

export function CategoriesPanel({ report: { categories, netFees } }: Props): ReactNode {
  const fees = netFees === 0 ? [] : [{ name: t('Fees'), items: null, netSales: netFees }];
  return (
    <ReportPanel title={t('Categories')} table="categories">
      <Table
        rows={[...categories, ...fees]}
        empty={NO_SALES}
        columns={[
          { title: t('Category'), cell: ({ name }) => name ?? t('No category') },
          { title: t('Sold'), isNumber: true, cell: ({ items }) => orDash(items, count) },
          useNetSales(),
        ]}
      />
    </ReportPanel>
  );
}

export function TypesPanel({ report }: Props): ReactNode {
  return (
    <ReportPanel title={t('Order types')} table="types">
      <Table
        rows={report.types}
        empty={NO_SALES}
        columns={[
          { title: t('Type'), cell: ({ type }) => ORDER_TYPES_IN_WORDS[type] },
          ORDERS,
          useNetSales(),
        ]}
      />
    </ReportPanel>
  );
}

export function ChannelsPanel({ report }: Props): ReactNode {
  return (
    <ReportPanel title={t('Channels')} table="channels">
      <Table
        rows={report.channels}
        empty={NO_SALES}
        columns={[
          { title: t('Ordered at'), cell: ({ channel }) => CHANNELS[channel] },
          ORDERS,
          useNetSales(),
        ]}
      />
    </ReportPanel>
  );
}

export function PeoplePanel({ report }: Props): ReactNode {
  const { money } = useOffice();
  return (
    <ReportPanel
      title={t('People')}
      about={t('A sale is theirs who rang it up, and a tip theirs who took it.')}
      table="people"
    >
      <Table
        rows={report.people}
        empty={NO_SALES}
        columns={[
          { title: t('Who'), cell: ({ name }) => name ?? t('Online and kiosk') },
          ORDERS,
          useNetSales(),
          { title: t('Net tips'), isNumber: true, cell: ({ netTips }) => money(netTips) },
        ]}
      />
    </ReportPanel>
  );
}
