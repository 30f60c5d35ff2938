import { LABELS } from '../../labels.js';
import type { Column } from '../../table/header.js';

// Not translated, in this whole file: an export's own words, which an import reads back.

/** An export's columns, in order. Most keys are those of the entries' own fields. */
export const COLUMNS = {
  kind: { label: LABELS.kindOfEntry, headings: ['Hotpass entry'] },
  name: { label: LABELS.name, headings: ['Name'] },
  category: optional('Category'),
  price: optional('Price'),
  description: optional('Description'),
  hidden: optional('Hidden'),
  hours: optional('Hours'),
  diets: optional('Diets'),
  allergens: optional('Allergens'),
  recipe: optional('Recipe'),
  components: optional('Comes with'),
  station: optional('Station'),
  otherStations: optional('Other stations'),
  prepSeconds: optional('Prep seconds'),
  taxClass: optional('Tax class'),
  min: optional('Minimum'),
  max: optional('Maximum'),
  effect: optional('Effect'),
  isDefault: optional('Default'),
  item: optional('Stands for'),
  change: optional('Price change'),
  items: optional('For dishes'),
  categories: optional('For categories'),
  position: optional('Position'),
  image: optional('Image'),
  externalId: optional('External ID'),
  id: { label: LABELS.id, headings: ['ID'] },
  partOf: { label: LABELS.partOf, headings: ['Part of'] },
  needsKitchen: optional('Needs kitchen'),
  hasOpenPrice: optional('Open price'),
  barcodes: optional('Barcodes'),
  soldByWeight: optional('Sold by weight'),
  tareGrams: optional('Tare grams'),
  nutrition: optional('Nutrition'),
  group: optional('For group'),
} satisfies Record<string, Column>;

export type ExportColumn = keyof typeof COLUMNS;
export type Field = Exclude<ExportColumn, 'kind' | 'id' | 'partOf'>;

/** The kinds of row, as the first column words them, and the fields of each. */
export const FIELDS = {
  category: ['name', 'hours', 'position'],
  dish: [
    'name',
    'category',
    'price',
    'description',
    'hidden',
    'hours',
    'diets',
    'allergens',
    'recipe',
    'components',
    'station',
    'otherStations',
    'prepSeconds',
    'taxClass',
    'position',
    'image',
    'externalId',
    'needsKitchen',
    'hasOpenPrice',
    'barcodes',
    'soldByWeight',
    'tareGrams',
    'nutrition',
  ],
  variant: ['name', 'price', 'recipe', 'barcodes'],
  group: ['name', 'min', 'max'],
  option: ['name', 'price', 'allergens', 'recipe', 'effect', 'isDefault', 'item'],
  'shared group': ['name', 'min', 'max'],
  'uses group': [],
  'price rule': ['name', 'hours', 'change', 'items', 'categories', 'group'],
} as const satisfies Record<string, Field[]>;

export type RowKind = keyof typeof FIELDS;

/** What "Part of" holds in an entry's parts, such as `burger/extras`. Sorting the rows keeps it. */
export function pathOf(kind: RowKind, id: string, partOf = ''): string {
  if (kind === 'shared group') return `shared:${id}`;
  return partOf === '' ? id : `${partOf}/${id}`;
}

function optional(heading: string): Column {
  return { label: heading.toLowerCase(), headings: [heading], optional: true };
}
