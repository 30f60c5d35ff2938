import type { EditedView } from '../../../../api/routes/menu/menu-versions.js';
import type { Span } from '../../../../domain/locations/hours.js';
import type { Dish, EntryKind, ModifierGroup, PriceRule } from '../../../../domain/menu/menu.js';
import { WEEKDAY_OPTIONS } from '../kit/groups.js';
import { counted } from '../words.js';

export const NOUNS: Record<EntryKind, string> = {
  dish: 'dish',
  category: 'category',
  group: 'option group',
  priceRule: 'price rule',
};

const FIELDS: Record<string, string> = {
  variants: 'sizes',
  modifierGroups: 'options',
  components: 'what it comes with',
  image: 'picture',
  hidden: 'whether it is hidden',
  position: 'place in the order',
  taxClass: 'tax class',
  otherStations: 'other stations',
  prepSeconds: 'time to make',
  externalId: 'reference in the file',
  min: 'fewest choices',
  max: 'most choices',
  items: 'dishes',
  change: 'price',
} satisfies Partial<Record<keyof (Dish & ModifierGroup & PriceRule), string>>;

const MAX_NAMED = 4;

export function fieldInWords(field: string): string {
  return FIELDS[field] ?? field;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function some(names: string[]): string {
  const rest = names.length - MAX_NAMED;
  return names.slice(0, MAX_NAMED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function hoursInWords(hours: Span[] | null): string {
  if (hours === null) return 'Always';
  const spans = hours.map(({ days, from, to }) => {
    const names = WEEKDAY_OPTIONS.filter(({ value }) => days.some((day) => day === value));
    const when = names.length === 7 ? 'Every day' : names.map(({ label }) => label).join(', ');
    return `${when} ${from}–${to}`;
  });
  return spans.join('; ') || 'Never';
}

export function editInWords({ changes }: EditedView, isDraft: boolean): string {
  return `${counted(changes.length, 'change')} to the ${isDraft ? 'draft' : 'live menu'}`;
}
