import type { EditedView } from '../../../../api/routes/menu/menu-versions.js';
import type { Span } from '../../../../domain/locations/hours.js';
import type { Dish, ModifierGroup, PriceRule } from '../../../../domain/menu/menu.js';
import { t } from '../../../shared/words/translate.js';
import { WEEKDAY_OPTIONS } from '../kit/groups.js';

const FIELDS: Record<string, string> = {
  name: t('name'),
  description: t('description'),
  price: t('price'),
  category: t('category'),
  categories: t('categories'),
  hours: t('hours'),
  diets: t('diets'),
  allergens: t('allergens'),
  station: t('station'),
  recipe: t('recipe'),
  options: t('options'),
  variants: t('sizes'),
  modifierGroups: t('options'),
  components: t('what it comes with'),
  image: t('picture'),
  hidden: t('whether it is hidden'),
  position: t('place in the order'),
  taxClass: t('tax class'),
  needsKitchen: t('whether it needs the kitchen'),
  hasOpenPrice: t('whether its price is open'),
  barcodes: t('barcodes'),
  soldByWeight: t('whether it is sold by weight'),
  tareGrams: t('weight of its container'),
  nutrition: t('nutrition'),
  group: t('price group'),
  otherStations: t('other stations'),
  prepSeconds: t('time to make'),
  externalId: t('reference in the file'),
  min: t('fewest choices'),
  max: t('most choices'),
  items: t('dishes'),
  change: t('price'),
} satisfies Partial<Record<keyof (Dish & ModifierGroup & PriceRule), string>>;

const MAX_NAMED = 4;

export function fieldInWords(field: string): string {
  return FIELDS[field] ?? field;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function some(names: string[]): string {
  const count = names.length - MAX_NAMED;
  const list = names.slice(0, MAX_NAMED).join(', ');
  return count > 0 ? t('{list} and {count} more', { list, count }) : list;
}

export function hoursInWords(hours: Span[] | null): string {
  if (hours === null) return t('Always');
  const spans = hours.map(({ days, from, to }) => {
    const names = WEEKDAY_OPTIONS.filter(({ value }) => days.some((day) => day === value));
    const when = names.length === 7 ? t('Every day') : names.map(({ label }) => label).join(', ');
    return `${when} ${from}–${to}`;
  });
  return spans.join('; ') || t('Never');
}

export function editInWords({ changes }: EditedView, isDraft: boolean): string {
  return t(
    isDraft
      ? '{count, plural, one {# change} other {# changes}} to the draft'
      : '{count, plural, one {# change} other {# changes}} to the live menu',
    { count: changes.length },
  );
}
