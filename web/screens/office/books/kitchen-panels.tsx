import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { IngredientUse } from '../../../../domain/books/roll-ups/food-cost.js';
import type { Summary } from '../../../../domain/books/roll-ups/summary.js';
import { describeQuantity } from '../../../../domain/stock/units.js';
import { t } from '../../../shared/words/translate.js';
import { useOffice } from '../kit/office.js';
import { Figures } from '../kit/page.js';
import { Table, Tag, type Column } from '../kit/table.js';
import { ReportPanel } from './report-panel.js';
import { count, duration, orDash, share } from './words.js';

const SHOWN_AT_FIRST = 8;

export function StationsPanel({ report }: { report: Summary }): ReactNode {
  return (
    <ReportPanel
      title={t('Stations')}
      about={t('From firing to the last bump. 19 in 20 tickets took no longer than the p95.')}
      table="stations"
    >
      <Table
        rows={report.stations}
        empty={t('No ticket was bumped on these days.')}
        columns={[
          { title: t('Station'), cell: ({ name }) => name },
          { title: t('Tickets'), isNumber: true, cell: ({ tickets }) => count(tickets) },
          { title: t('Mean'), isNumber: true, cell: ({ meanSeconds }) => duration(meanSeconds) },
          { title: 'p95', isNumber: true, cell: ({ p95Seconds }) => duration(p95Seconds) },
          { title: t('On time'), isNumber: true, cell: ({ onTime }) => share(onTime) },
        ]}
      />
    </ReportPanel>
  );
}

export function FoodCostPanel({ report }: { report: Summary }): ReactNode {
  const { money } = useOffice();
  const [isWhole, setWhole] = useState(false);
  const { cost, percent, waste, variance, ingredients } = report.foodCost;
  const uncosted = ingredients.filter(({ isCosted }) => !isCosted).length;
  const column = (title: string, kind: 'used' | 'wasted' | 'variance'): Column<IngredientUse> => ({
    title,
    isNumber: true,
    cell: (use) =>
      use[kind] !== 0 && (
        <>
          <span className="quiet">{quantityOf(use[kind], use)} ·</span> {money(use[`${kind}Value`])}
        </>
      ),
  });

  return (
    <ReportPanel
      title={t('Food cost')}
      about={t('A variance below zero is stock that a count found missing.')}
      table="ingredients"
    >
      {ingredients.length > 0 && (
        <Figures
          figures={[
            [t('Food used'), money(cost)],
            [t('Of sales before tax'), orDash(percent, (value) => share(value / 100, 1))],
            [t('Waste'), money(waste)],
            [t('Variance'), money(variance)],
          ]}
        />
      )}
      {uncosted > 0 && (
        <p className="note">
          {t(
            'These amounts are too low: {count, plural, one {# ingredient} other {# ingredients}} moved without a cost.',
            { count: uncosted },
          )}
        </p>
      )}
      <Table
        rows={isWhole ? ingredients : ingredients.slice(0, SHOWN_AT_FIRST)}
        empty={t('No stock was used on these days. Give dishes recipes to see what they cost.')}
        columns={[
          {
            title: t('Ingredient'),
            cell: ({ name, isCosted }) => (
              <>
                {name} {!isCosted && <Tag tone="warning">{t('No cost')}</Tag>}
              </>
            ),
          },
          column(t('Used'), 'used'),
          column(t('Wasted'), 'wasted'),
          column(t('Variance'), 'variance'),
        ]}
      />
      {!isWhole && ingredients.length > SHOWN_AT_FIRST && (
        <Button variant="default" size="xs" onClick={() => setWhole(true)}>
          {t('Show all {count}', { count: count(ingredients.length) })}
        </Button>
      )}
    </ReportPanel>
  );
}

function quantityOf(quantity: number, { unit }: IngredientUse): string {
  return unit === null || unit === 'each' ? count(quantity) : describeQuantity(quantity, unit);
}
