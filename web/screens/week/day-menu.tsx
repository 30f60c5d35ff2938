import { useQuery, type UseQueryOptions } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import type { BasketLine } from '../../../domain/menu/choose.js';
import { passes } from '../../../domain/menu/filter.js';
import type { OfferView, PublicMenu } from '../../../schemas/offer.js';
import type { GuestApi } from '../../shared/api/guest-api.js';
import { dayInWords } from '../../shared/format/time.js';
import { DishRow } from '../../shared/menu/dish-row.js';
import { withLine } from '../../shared/menu/lines.js';
import { useAdding } from '../../shared/menu/use-adding.js';
import { useFilter } from '../../shared/menu/use-filter.js';
import { CartLines } from '../../shared/orders/cart-lines.js';
import { t } from '../../shared/words/translate.js';
interface Props {
  api: GuestApi;
  day: string;
  lines: BasketLine[];
  onChange: (lines: BasketLine[]) => void;
}

export function DayMenu({ api, day, lines, onChange }: Props): ReactNode {
  const { data: menu, error } = useQuery({ queryKey: ['menu', day], queryFn: () => api.menu(day) });
  const { data: times } = useQuery(timesQuery(api, day));
  const isOpen = times === undefined || times.length > 0 || lines.length > 0;
  return (
    <section className="menu-section week-day" aria-label={dayInWords(day)}>
      <h2>{dayInWords(day)}</h2>
      {!isOpen ? (
        <p className="quiet">{t('No times are left on this day')}</p>
      ) : menu ? (
        <Dishes menu={menu} lines={lines} onChange={onChange} />
      ) : (
        <p className="quiet">{t(error ? 'There is no connection. Try again.' : 'Loading…')}</p>
      )}
    </section>
  );
}

function Dishes({
  menu,
  lines,
  onChange,
}: Omit<Props, 'api' | 'day'> & { menu: PublicMenu }): ReactNode {
  const [filter] = useFilter();
  const [showsAll, setShowsAll] = useState(false);
  const adding = useAdding(menu, (line) => onChange(withLine(lines, line)), filter);
  const dishes = menu.items.filter((dish) => !dish.hasOpenPrice && passes(dish, filter));
  const listOf = (some: OfferView[]): ReactNode => (
    <ul className="dishes">
      {some.map((dish) => (
        <DishRow key={dish.id} dish={dish} currency={menu.currency} adding={adding} />
      ))}
    </ul>
  );
  return (
    <>
      {listOf(dishes.filter(({ isInCycle }) => isInCycle))}
      {dishes.some(({ isInCycle }) => !isInCycle) && (
        <details onToggle={({ currentTarget }) => setShowsAll(currentTarget.open)}>
          <summary>{t('Served every day')}</summary>
          {showsAll && listOf(dishes.filter(({ isInCycle }) => !isInCycle))}
        </details>
      )}
      {lines.length > 0 && <h3>{t('Your order')}</h3>}
      <CartLines menu={menu} lines={lines} filter={filter} onChange={onChange} />
      {adding.sheet}
    </>
  );
}

/** The day's times that have room. */
export function timesQuery(api: GuestApi, day: string): UseQueryOptions<string[]> {
  return {
    queryKey: ['times', day],
    queryFn: async () =>
      (await api.slots(day, 1, 0)).items.flatMap(({ at, available }) => (available ? at : [])),
  };
}
