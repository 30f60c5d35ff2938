import { Checkbox } from '@mantine/core';
import { Fragment, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { Costing, DishCosting } from '../../../../domain/stock/costing.js';
import { numeral } from '../../../shared/format/quantity.js';
import { rich, t } from '../../../shared/words/translate.js';
import { useAll } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Page, Panel, Sheet } from '../kit/page.js';
import { Open, Table, type Column } from '../kit/table.js';
import { useIngredients, sortedByName } from './data.js';
import { useSearch } from './search.js';

export function Costs(): ReactNode {
  const dishes = sortedByName(useAll('menu/costs'));
  const [isByMargin, setByMargin] = useState(false);
  const [open, setOpen] = useState<DishCosting | null>(null);
  const rank = ({ marginPercent }: Costing): number => marginPercent ?? Number.MAX_SAFE_INTEGER;
  const { box, found } = useSearch({
    ...dishes,
    data: isByMargin ? dishes.data?.toSorted((a, b) => rank(a) - rank(b)) : dishes.data,
  });
  const figures = useFigures();
  const parts = (title: string, noun: string, rows: Costing[]): ReactNode =>
    rows.length > 0 && (
      <Panel title={title}>
        <Table
          rows={rows.map(({ id, ...row }) => row)}
          empty=""
          columns={[{ title: noun, cell: ({ name }) => name }, ...figures]}
        />
      </Panel>
    );

  return (
    <Page
      title={t('Dish costs')}
      about={t(
        "At today's ingredient costs. The margin is the price for pickup without tax, less the cost.",
      )}
    >
      <div className="stock-filters">
        {box}
        <Checkbox
          label={t('Lowest margin first')}
          checked={isByMargin}
          onChange={({ target }) => setByMargin(target.checked)}
        />
      </div>
      <Table
        rows={found}
        empty={
          dishes.data?.length
            ? t('No dish matches.')
            : t('Add dishes with recipes to the menu first.')
        }
        columns={[
          {
            title: t('Dish'),
            cell: (dish) =>
              dish.variants.length + dish.options.length > 0 ? (
                <Open onClick={() => setOpen(dish)}>{dish.name}</Open>
              ) : (
                dish.name
              ),
          },
          ...figures,
        ]}
      />
      {open && (
        <Sheet title={open.name} onClose={() => setOpen(null)}>
          {parts(t('Variants'), t('Variant'), open.variants)}
          {parts(t('Options'), t('Option'), open.options)}
        </Sheet>
      )}
    </Page>
  );
}

function useFigures(): Column<Omit<Costing, 'id'>>[] {
  const { money, link } = useOffice();
  const names = new Map(useIngredients().data?.map(({ id, name }) => [id, name]));
  const whyNot = (uncosted: string[]): ReactNode => {
    const links = uncosted.map((id, index) => (
      <Fragment key={id}>
        {index > 0 && ', '}
        <Link to={link(`ingredients/${id}`)}>{names.get(id) ?? t('an ingredient')}</Link>
      </Fragment>
    ));
    return (
      <span className="quiet">
        {links.length === 0
          ? t('No recipe')
          : rich('No cost for {ingredients}', { ingredients: <>{links}</> })}
      </span>
    );
  };
  return [
    { title: t('Price'), isNumber: true, cell: ({ price }) => money(price) },
    { title: t('Cost'), isNumber: true, cell: ({ cost }) => cost !== null && money(cost) },
    { title: t('Margin'), isNumber: true, cell: ({ margin }) => margin !== null && money(margin) },
    {
      title: t('Of the price'),
      isNumber: true,
      cell: ({ marginPercent }) => marginPercent !== null && `${numeral(marginPercent)}%`,
    },
    { title: t('Missing'), cell: ({ cost, uncosted }) => cost === null && whyNot(uncosted) },
  ];
}
