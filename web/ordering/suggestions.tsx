import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { PublicMenu } from '../../api/schemas/offer.js';
import type { BasketLine } from '../../domain/menu/choose.js';
import { passes, type MenuFilter } from '../../domain/menu/filter.js';
import type { GuestApi } from '../api/guest-api.js';
import { money } from '../format/money.js';
import { words } from '../words/words.js';
import { dishOf } from './lines.js';
import type { Adding } from './use-adding.js';

interface Props {
  kind: 'usual' | 'goesWith';
  api: GuestApi;
  menu: PublicMenu;
  lines: BasketLine[];
  filter: MenuFilter;
  adding: Adding;
}

export function Suggestions({ kind, api, menu, lines, filter, adding }: Props): ReactNode {
  const items = [...new Set(lines.map(({ item }) => item))];
  const { data } = useQuery({
    queryKey: ['suggestions', api.token, items, filter],
    queryFn: () => api.suggestions(items, filter),
    placeholderData: keepPreviousData,
  });
  // Checked again here, since the menu and the filter can change while an answer is on show.
  const dishes =
    data?.[kind]
      .flatMap((id) => dishOf(menu, id) ?? [])
      .filter((dish) => dish.available && passes(dish, filter) && !items.includes(dish.id)) ?? [];
  if (dishes.length === 0) return null;
  return (
    <section className="suggestions" aria-label={words.menu[kind]}>
      <h3>{words.menu[kind]}</h3>
      <div>
        {dishes.map((dish) => (
          <button key={dish.id} type="button" onClick={() => adding.add(dish)}>
            <b>{dish.name}</b>+ {money(dish.price, menu.currency)}
          </button>
        ))}
      </div>
    </section>
  );
}
