import { Chip, Group, TextInput } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useRef, useState, type ReactNode } from 'react';
import type { OfferView, PublicMenu } from '../../../schemas/offer.js';
import type { GuestApi } from '../api/guest-api.js';
import { priceInWords } from '../menu/dish-row.js';
import { canOrder } from '../menu/lines.js';
import { sectionsOf } from '../menu/sections.js';
import type { Adding } from '../menu/use-adding.js';
import { useSearch } from '../menu/use-search.js';
import { t } from '../words/translate.js';

/** As many as till.css has. */
const COLOURS = 8;

interface Props {
  api: GuestApi;
  menu: PublicMenu;
  adding: Adding;
  /** While an order is on its way: a dish added then would be cleared with its basket. */
  isLocked: boolean;
  /** It then says nothing of keys. */
  isOnPhone?: boolean;
}

export function DishGrid({ api, menu, adding, isLocked, isOnPhone }: Props): ReactNode {
  const [search, setSearch] = useState('');
  const [category, setCategory] = useState<string | null>(null);
  const field = useRef<HTMLInputElement>(null);
  useHotkeys([['/', () => field.current?.focus()]]);
  const found = useSearch(api, menu, search);
  const dishes =
    search === ''
      ? sectionsOf(menu, found)
          .flatMap((section) => section.dishes)
          .filter((dish) => category === null || dish.category === category)
      : found;
  const add = (dish: OfferView | undefined): void => {
    if (dish) adding.add(dish);
    setSearch('');
  };

  return (
    <section className="grid-column" aria-label={t('Dishes')} inert={isLocked}>
      <TextInput
        ref={field}
        type="search"
        size="md"
        maxLength={100}
        aria-label={t('Search dishes')}
        placeholder={t(isOnPhone ? 'Search dishes' : 'Press / to search, Enter to add')}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
        onKeyDown={({ key }) => key === 'Enter' && search !== '' && add(dishes.find(canOrder))}
      />
      <Group gap={6}>
        {menu.categories.map((name) => (
          <Chip
            key={name}
            size="md"
            checked={name === category}
            onChange={(isOn) => setCategory(isOn ? name : null)}
          >
            {name}
          </Chip>
        ))}
      </Group>
      <ul className="grid">
        {dishes.map((dish) => (
          <li key={dish.id} data-colour={menu.categories.indexOf(dish.category ?? '') % COLOURS}>
            <button
              type="button"
              data-repeats={(adding.isQuick(dish) && !dish.hasOpenPrice) || undefined}
              data-sold-out={!canOrder(dish) || undefined}
              onClick={() => add(dish)}
            >
              <b>{dish.name}</b>
              {!canOrder(dish)
                ? t('Sold out')
                : dish.hasOpenPrice
                  ? t('Open price')
                  : priceInWords(dish, menu.currency)}
            </button>
            <button
              type="button"
              className="options"
              aria-label={t('Options for {name}', { name: dish.name })}
              onClick={() => adding.open(dish)}
            >
              ⋯
            </button>
          </li>
        ))}
      </ul>
      {dishes.length === 0 && (
        <p className="empty">
          {menu.items.length > 0
            ? t('No dish matches that.')
            : t('The menu is empty. A manager adds dishes in the office.')}
        </p>
      )}
    </section>
  );
}
