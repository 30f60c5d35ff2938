import { useMemo, type ReactNode } from 'react';
import type { MenuPageData } from '../../../api/pages/page-data.js';
import type { OfferView } from '../../../schemas/offer.js';
import { GuestApi } from '../../shared/api/guest-api.js';
import { useNow } from '../../shared/format/time.js';
import { priceInWords } from '../../shared/menu/dish-row.js';
import { useMenu } from '../../shared/menu/use-menu.js';
import { mount } from '../../shared/theme/mount.js';
import { t } from '../../shared/words/translate.js';
import { describeAllergens, DIET_NAMES } from '../../shared/words/words.js';
import './menu-board.css';
/** As many as can be read from across a room. More take turns. */
const DISHES_AT_ONCE = 18;
const TURN_MS = 12_000;

function MenuBoard({ location: place, menu: first }: MenuPageData): ReactNode {
  const api = useMemo(() => new GuestApi(place.id), [place.id]);
  const { menu, isOffline } = useMenu(api, first);
  // With several televisions, each can show its own categories.
  const wanted = new URLSearchParams(location.search).getAll('category');
  const dishes = menu.items.filter(
    ({ available, category }) =>
      available && (wanted.length === 0 || wanted.includes(category ?? '')),
  );
  const turns = Math.max(1, Math.ceil(dishes.length / DISHES_AT_ONCE));
  const [turn, perTurn] = [
    Math.floor(useNow(TURN_MS) / TURN_MS) % turns,
    Math.ceil(dishes.length / turns),
  ];
  const shown = dishes.slice(turn * perTurn, (turn + 1) * perTurn);

  return (
    <div className="menu-board">
      <header>
        <h1>{place.name}</h1>
        {place.isTestMode && <span className="tag warning">{t('Test mode')}</span>}
        {turns > 1 && <span>{`${turn + 1} / ${turns}`}</span>}
      </header>
      {isOffline && (
        <p className="banner" role="alert">
          {t('This board is offline, and may be out of date.')}
        </p>
      )}
      {shown.length === 0 && <p className="empty">{t('Nothing is being served just now.')}</p>}
      <main data-few={shown.length <= DISHES_AT_ONCE / 2 || undefined}>
        {shown.map((dish, index) => (
          <article key={dish.id}>
            {dish.category !== null && dish.category !== shown[index - 1]?.category && (
              <h2>{dish.category}</h2>
            )}
            <p>
              <b>{dish.name}</b> <span>{priceInWords(dish, menu.currency)}</span>
            </p>
            <small>{factsOf(dish).join(' · ')}</small>
          </article>
        ))}
      </main>
    </div>
  );
}

function factsOf({
  diets,
  knownAllergens,
  allergens,
  nutrition,
  soldByWeight,
  portionsLeft,
}: OfferView): string[] {
  return [
    ...diets.map((diet) => DIET_NAMES[diet]),
    describeAllergens(knownAllergens, allergens !== null),
    nutrition?.kcal === undefined || soldByWeight ? [] : t('{kcal} kcal', { kcal: nutrition.kcal }),
    portionsLeft !== null && portionsLeft <= 10
      ? t('Only {count} left', { count: portionsLeft })
      : [],
  ].flat();
}

mount(MenuBoard);
