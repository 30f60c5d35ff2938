import type { OfferView, PublicMenu } from '../../../schemas/offer.js';
import { plain } from '../../../domain/menu/slug.js';
import { t } from '../words/translate.js';

/** A longer menu begins with its best sellers and, if it has no categories, goes from A to Z. */
export const LONG_MENU = 30;

export function sectionsOf(
  { categories, items }: PublicMenu,
  dishes: OfferView[],
): { title: string | null; dishes: OfferView[] }[] {
  if (categories.length === 0 && items.length <= LONG_MENU) return [{ title: null, dishes }];
  const isAToZ = categories.length === 0;
  const titleOf = ({ name, category }: OfferView): string =>
    isAToZ ? (/^\p{L}/u.exec(plain(name))?.[0].toUpperCase() ?? '#') : (category ?? t('More'));
  const sorted = isAToZ ? dishes.toSorted((a, b) => a.name.localeCompare(b.name)) : dishes;
  return [...new Set(sorted.map(titleOf))].map((title) => ({
    title,
    dishes: sorted.filter((dish) => titleOf(dish) === title),
  }));
}
