import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { BasketLine } from '../../../domain/menu/choose.js';
import { passes, type MenuFilter } from '../../../domain/menu/filter.js';
import { sum } from '../../../domain/money.js';
import type { GuestApi } from '../api/guest-api.js';
import { t } from '../words/translate.js';
import { DishRow } from './dish-row.js';
import { FilterSheet } from './filter-sheet.js';
import { LONG_MENU, sectionsOf } from './sections.js';
import { BestSellers } from './suggestions.js';
import type { Adding } from './use-adding.js';
import { useSearch } from './use-search.js';

interface Props {
  api: GuestApi;
  menu: PublicMenu;
  lines: BasketLine[];
  adding: Adding;
  filter: MenuFilter;
  onFilter: (filter: MenuFilter) => void;
  /** Shown above the dishes, except during a search. */
  children?: ReactNode;
}

export function MenuBrowser({
  api,
  menu,
  lines,
  adding,
  filter,
  onFilter,
  children,
}: Props): ReactNode {
  const [search, setSearch] = useState('');
  const [isFiltering, setFiltering] = useState(false);
  const dishes = useSearch(api, menu, search).filter((dish) => passes(dish, filter));
  const sections = search.trim() ? [{ title: null, dishes }] : sectionsOf(menu, dishes);
  const filters = Object.values(filter).flat().filter(Boolean).length;
  const inCart = (id: string): number =>
    sum(lines.filter(({ item }) => item === id).map(({ quantity }) => quantity));
  const showAll = (): void => {
    setSearch('');
    onFilter({});
  };

  if (menu.items.length === 0)
    return <p className="empty">{t('The menu is not ready yet. Please come back soon.')}</p>;
  return (
    <>
      <div className="finder">
        <div>
          <TextInput
            type="search"
            size="md"
            radius="xl"
            flex={1}
            maxLength={100}
            aria-label={t('Search the menu')}
            placeholder={t('Search the menu')}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
          <Button
            size="md"
            radius="xl"
            variant={filters > 0 ? 'filled' : 'default'}
            onClick={() => setFiltering(true)}
          >
            {t('Filter')}
            {filters > 0 && ` · ${filters}`}
          </Button>
        </div>
        {sections.length > 1 && (
          <nav aria-label={t('Categories')}>
            {sections.map(({ title }, index) => (
              <button
                key={title}
                type="button"
                onClick={() => document.getElementById(`section-${index}`)?.scrollIntoView()}
              >
                {title}
              </button>
            ))}
          </nav>
        )}
      </div>
      {!search && children}
      {!search && menu.items.length > LONG_MENU && (
        <BestSellers {...{ api, menu, lines, filter, adding }} />
      )}
      {sections.map(({ title, dishes: own }, index) => (
        <section key={title} id={`section-${index}`} className="menu-section">
          {title && <h2>{title}</h2>}
          <ul className="dishes">
            {own.map((dish) => (
              <DishRow
                key={dish.id}
                dish={dish}
                currency={menu.currency}
                inCart={inCart(dish.id)}
                adding={adding}
              />
            ))}
          </ul>
        </section>
      ))}
      {dishes.length === 0 && (
        <div className="empty">
          <p>{t('No dish matches that.')}</p>
          <Button variant="default" onClick={showAll}>
            {t('Show everything')}
          </Button>
        </div>
      )}
      {isFiltering && (
        <FilterSheet
          filter={filter}
          currency={menu.currency}
          count={dishes.length}
          onChange={onFilter}
          onClose={() => setFiltering(false)}
        />
      )}
    </>
  );
}
