import { NativeSelect, TextInput } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { IngredientView } from '../../../../../schemas/stock.js';
import {
  categoriesInOrder,
  DISH_DEFAULTS,
  dishesInOrder,
  type Dish,
} from '../../../../../domain/menu/menu.js';
import { plain } from '../../../../../domain/menu/slug.js';
import { costDish, type Costing } from '../../../../../domain/stock/costing.js';
import { rich, t } from '../../../../shared/words/translate.js';
import { useAll, useRead } from '../../kit/data.js';
import { Row } from '../../kit/groups.js';
import { useOffice } from '../../kit/office.js';
import { Open, Tag } from '../../kit/table.js';
import { EntryArrows } from '../arrows.js';
import { Margin, pantryOf } from '../costs.js';
import { DishFields } from './dish-fields.js';
import { EntriesPage, type Listing } from '../entries-page.js';
import { LongTable } from '../long-table.js';

export function Dishes(): ReactNode {
  return (
    <EntriesPage
      kind="dish"
      title={t('Dishes')}
      about={t('Everything that you sell, in the order that guests see.')}
      blank={() => DISH_DEFAULTS}
      toBody={(dish) => ({ ...dish, price: lowestPriceOf(dish) })}
      afterDeletion={t('Past orders stay as they are.')}
      List={DishList}
      Fields={DishFields}
    />
  );
}

function DishList({ menu, target, open }: Listing): ReactNode {
  const { place, money, link, isMaster } = useOffice();
  const [search, setSearch] = useState('');
  const [chosen, choose] = useState('');
  const ingredients = useAll('ingredients').data;
  const pantry = pantryOf(ingredients);
  const offers = useRead(isMaster ? null : 'menu', { everyMs: 30_000 }).data?.items;
  const soldOut = new Set(offers?.flatMap(({ id, whyNot }) => (whyNot === 'sold_out' ? id : [])));
  const all = useMemo(
    () =>
      dishesInOrder(menu).map((dish) => ({
        dish,
        text: plain([dish.name, dish.category, dish.description].join(' ')),
      })),
    [menu],
  );
  if (all.length === 0)
    return (
      <p className="nothing">
        {rich(
          isMaster
            ? 'There are no dishes yet. Add one, or <link>copy a location’s menu</link>.'
            : 'There are no dishes yet. Add one, or <link>import your menu</link>.',
          {
            link: (words) => <Link to={link('menu-files')}>{words}</Link>,
          },
        )}
      </p>
    );

  const categories = categoriesInOrder(menu).map(({ name }) => name);
  const category = categories.includes(chosen) ? chosen : '';
  const words = plain(search).split(/\s+/).filter(Boolean);
  const found = all
    .filter(({ text }) => words.every((word) => text.includes(word)))
    .map(({ dish }) => dish)
    .filter((dish) => !category || dish.category === category);
  const costingOf = (dish: Dish): Costing => costDish(dish, menu, pantry, place);

  return (
    <>
      <Row>
        <TextInput
          type="search"
          label={t('Search dishes')}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <NativeSelect
          label={t('In category')}
          data={[{ value: '', label: t('All') }, ...categories]}
          value={category}
          onChange={(event) => choose(event.target.value)}
        />
      </Row>
      <p role="status" className="quiet">
        {t('{count, plural, one {# dish} other {# dishes}}', { count: found.length })}
      </p>
      <LongTable
        rows={found}
        empty={t('No dish matches. Try fewer words.')}
        columns={[
          {
            title: t('Dish'),
            cell: (dish) => (
              <>
                <Open onClick={() => open(dish)}>{dish.name}</Open>{' '}
                {dish.fromMaster && place.followsMasterMenu && (
                  <Tag>
                    {t(
                      dish.price === dish.fromMaster.given.price
                        ? 'Master menu'
                        : 'Master menu, own price',
                    )}
                  </Tag>
                )}{' '}
                {dish.hidden && <Tag>{t('Hidden')}</Tag>}
                {soldOut.has(dish.id) && <SoldOut dish={dish} ingredients={ingredients} />}
              </>
            ),
          },
          { title: t('Category'), cell: (dish) => dish.category },
          {
            title: t('Price'),
            isNumber: true,
            cell(dish) {
              const price = money(lowestPriceOf(dish));
              return dish.variants.length > 1 ? t('from {price}', { price }) : price;
            },
          },
          {
            title: t('Cost'),
            isNumber: true,
            cell(dish) {
              const { cost } = costingOf(dish);
              return cost !== null && money(cost);
            },
          },
          { title: t('Margin'), isNumber: true, cell: (dish) => <Margin {...costingOf(dish)} /> },
          {
            title: '',
            cell: (dish) =>
              words.length === 0 && (
                <EntryArrows
                  kind="dish"
                  entry={dish}
                  siblings={found.filter((other) => other.category === dish.category)}
                  target={target}
                />
              ),
          },
        ]}
      />
    </>
  );
}

/** With its cause, and the page that mends it. */
function SoldOut({
  dish,
  ingredients = [],
}: {
  dish: Dish;
  ingredients?: IngredientView[];
}): ReactNode {
  const { link } = useOffice();
  const needs = [dish, ...dish.variants].flatMap(({ recipe }) => recipe);
  const lacking = ingredients.filter(({ id, available }) =>
    needs.some(({ ingredient, quantity }) => ingredient === id && quantity > available),
  );
  return (
    <p>
      <Tag tone="bad">{t('Sold out')}</Tag>{' '}
      {lacking.map(({ id, name }) => (
        <Link key={id} to={link(`ingredients/${id}`)}>
          {t('Too little {ingredient}.', { ingredient: name })}{' '}
        </Link>
      ))}
      {lacking.length === 0 && (
        <span className="quiet">
          {t('It is 86ed, or a part or a required option has run out.')}
        </span>
      )}
    </p>
  );
}

function lowestPriceOf({ price, variants }: Dish): number {
  return variants.length > 0 ? Math.min(...variants.map((variant) => variant.price)) : price;
}
