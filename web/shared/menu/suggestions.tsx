import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { PublicMenu } from '../../../schemas/offer.js';
import type { BasketLine } from '../../../domain/menu/choose.js';
import { passes, type MenuFilter } from '../../../domain/menu/filter.js';
import type { GuestApi } from '../api/guest-api.js';
import { t } from '../words/translate.js';
import { priceInWords } from './dish-row.js';
import { dishOf } from './lines.js';
import type { Adding } from './use-adding.js';

interface Props {
  api: GuestApi;
  menu: PublicMenu;
  lines: BasketLine[];
  filter: MenuFilter;
  adding: Adding;
}

export function Suggestions({ kind, ...props }: Props & { kind: 'usual' | 'goesWith' }): ReactNode {
  const { api, lines, filter } = props;
  const items = [...new Set(lines.map(({ item }) => item))];
  const { data } = useQuery({
    queryKey: ['suggestions', api.token, items, filter],
    queryFn: () => api.suggestions(items, filter),
    placeholderData: keepPreviousData,
  });
  const ids = data?.[kind].filter((id) => !items.includes(id));
  return (
    <Strip title={t(kind === 'usual' ? 'Your usual' : 'Goes well with')} ids={ids} {...props} />
  );
}

export function BestSellers(props: Props): ReactNode {
  const { data } = useQuery({ queryKey: ['popular'], queryFn: () => props.api.popular() });
  return <Strip title={t('Most ordered')} ids={data?.items.map(({ id }) => id)} {...props} />;
}

function Strip({
  title,
  ids = [],
  menu,
  filter,
  adding,
}: Props & { title: string; ids?: string[] }): ReactNode {
  // Checked again here, since the menu and the filter can change while an answer is on show.
  const dishes = ids
    .flatMap((id) => dishOf(menu, id) ?? [])
    .filter((dish) => dish.available && passes(dish, filter));
  if (dishes.length === 0) return null;
  return (
    <section className="suggestions" aria-label={title}>
      <h3>{title}</h3>
      <div>
        {dishes.map((dish) => (
          <button key={dish.id} type="button" onClick={() => adding.add(dish)}>
            <b>{dish.name}</b>+ {priceInWords(dish, menu.currency)}
          </button>
        ))}
      </div>
    </section>
  );
}
