import type { ReactNode } from 'react';
import type { Dish, Menu } from '../../../../domain/menu/menu.js';
import { costDish, type Costing } from '../../../../domain/stock/costing.js';
import type { Ingredient, Pantry } from '../../../../domain/stock/ingredient.js';
import { t } from '../../../shared/words/translate.js';
import { useAll } from '../kit/data.js';
import { useOffice } from '../kit/office.js';
import { Loaded } from '../kit/page.js';
import { Table } from '../kit/table.js';
import { some } from './words.js';

export function pantryOf(ingredients: Ingredient[] = []): Pantry {
  return new Map(ingredients.map((ingredient) => [ingredient.id, ingredient]));
}

export function Margin({ margin, marginPercent }: Costing): ReactNode {
  const { money } = useOffice();
  if (margin === null) return null;
  return `${money(margin)}${marginPercent === null ? '' : ` (${Math.round(marginPercent)}%)`}`;
}

/** Worked out here by the server's own rule, so that it follows the typing and covers the draft. */
export function Costs({ dish, menu }: { dish: Dish; menu: Menu }): ReactNode {
  const { place, money } = useOffice();
  return (
    <Loaded reading={useAll('ingredients')}>
      {(ingredients) => {
        const pantry = pantryOf(ingredients);
        const costing = costDish(withZeros(dish), menu, pantry, place);
        const rows = [...(dish.variants.length ? costing.variants : [costing]), ...costing.options];
        const whyNot = ({ uncosted }: Costing): string => {
          const names = uncosted.flatMap((id) => pantry.get(id)?.name ?? []);
          return names.length > 0
            ? t('No cost is known for {ingredients}', { ingredients: some(names) })
            : t('No recipe');
        };
        return (
          <Table
            rows={rows.map((row, id) => ({ id, row }))}
            empty={null}
            columns={[
              { title: t('For'), cell: ({ row }) => row.name },
              { title: t('Price'), isNumber: true, cell: ({ row }) => money(row.price) },
              {
                title: t('Cost'),
                cell: ({ row }) => (row.cost === null ? whyNot(row) : money(row.cost)),
              },
              {
                title: t('Margin without tax'),
                isNumber: true,
                cell: ({ row }) => <Margin {...row} />,
              },
            ]}
          />
        );
      }}
    </Loaded>
  );
}

/** A number that is still to be typed is an empty text in the form. */
function withZeros(dish: Dish): Dish {
  const isNumber = (key: string): boolean => key === 'price' || key === 'quantity';
  return JSON.parse(JSON.stringify({ ...dish, price: dish.price || 0 }), (key, value: unknown) =>
    isNumber(key) ? Number(value) : value,
  ) as Dish;
}
