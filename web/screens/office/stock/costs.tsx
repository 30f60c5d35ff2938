import { Checkbox } from '@mantine/core';
import { Fragment, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { Costing, DishCosting } from '../../../../domain/stock/costing.js';
import { numeral } from '../../../shared/format/quantity.js';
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
      title="Dish costs"
      about="At today's ingredient costs. The margin is the price for pickup without tax, less the cost."
    >
      <div className="stock-filters">
        {box}
        <Checkbox
          label="Lowest margin first"
          checked={isByMargin}
          onChange={({ target }) => setByMargin(target.checked)}
        />
      </div>
      <Table
        rows={found}
        empty={
          dishes.data?.length ? 'No dish matches.' : 'Add dishes with recipes to the menu first.'
        }
        columns={[
          {
            title: 'Dish',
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
          {parts('Variants', 'Variant', open.variants)}
          {parts('Options', 'Option', open.options)}
        </Sheet>
      )}
    </Page>
  );
}

function useFigures(): Column<Omit<Costing, 'id'>>[] {
  const { money, link } = useOffice();
  const names = new Map(useIngredients().data?.map(({ id, name }) => [id, name]));
  const whyNot = (uncosted: string[]): ReactNode => (
    <span className="quiet">
      {uncosted.length === 0 ? 'No recipe' : 'No cost for '}
      {uncosted.map((id, index) => (
        <Fragment key={id}>
          {index > 0 && ', '}
          <Link to={link(`ingredients/${id}`)}>{names.get(id) ?? 'an ingredient'}</Link>
        </Fragment>
      ))}
    </span>
  );
  return [
    { title: 'Price', isNumber: true, cell: ({ price }) => money(price) },
    { title: 'Cost', isNumber: true, cell: ({ cost }) => cost !== null && money(cost) },
    { title: 'Margin', isNumber: true, cell: ({ margin }) => margin !== null && money(margin) },
    {
      title: 'Of the price',
      isNumber: true,
      cell: ({ marginPercent }) => marginPercent !== null && `${numeral(marginPercent)}%`,
    },
    { title: 'Missing', cell: ({ cost, uncosted }) => cost === null && whyNot(uncosted) },
  ];
}
