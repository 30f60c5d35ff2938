import type { Span } from '../locations/hours.js';
import type { Portion } from '../stock/recipe.js';
import type { Allergen, Diet } from './allergens.js';
import type { Nutrition } from './nutrients.js';

/** What a location may set for itself on an entry of the master menu. */
export type LocalValues = Partial<
  Pick<Dish, 'price' | 'hidden' | 'position' | 'station' | 'otherStations'> & {
    variants: Pick<Variant, 'id' | 'price'>[];
  }
>;

/** An entry that a location may have taken from its organisation's master menu. */
export interface Inheritable {
  fromMaster?: {
    /** As the master menu last gave them. Where the entry differs, the location has its own. */
    given: LocalValues;
    /** Its own even while they equal the master's. */
    pinned: ('price' | 'hidden')[];
  };
}

export interface Variant {
  id: string;
  name: string;
  /** Replaces the dish's price. */
  price: number;
  /** Replaces the dish's recipe, unless it is empty. */
  recipe: Portion[];
  barcodes?: string[];
}

export interface Option {
  /** A basket names options by id alone, so no two groups of one dish share one. */
  id: string;
  name: string;
  /** Added to the dish's price. */
  price: number;
  /** Whether its recipe is added to the dish's or, as with "no onion", taken from it. */
  effect: 'add' | 'remove';
  recipe: Portion[];
  allergens: Allergen[];
  isDefault: boolean;
  /** Another dish that this option stands for, such as a meal's side. */
  item: string | null;
  /** Asked only once this option is chosen. */
  modifierGroups: GroupUse[];
}

export interface ModifierGroup extends Inheritable {
  id: string;
  name: string;
  min: number;
  max: number;
  options: Option[];
}

/** A group of the dish's own, or the id of one that the menu shares between dishes. */
export type GroupUse = ModifierGroup | { shared: string };

export interface Dish extends Inheritable {
  id: string;
  name: string;
  description: string | null;
  price: number;
  /** A category's name. */
  category: string | null;
  /** Its place within the category. */
  position: number;
  /** A hidden dish is kept, and can be part of a meal, but cannot be ordered by itself. */
  hidden: boolean;
  hours: Span[] | null;
  diets: Diet[];
  /** Null where nobody has declared them, which is not the same as having none. */
  allergens: Allergen[] | null;
  image: string | null;
  taxClass: string | null;
  station: string | null;
  /** Stations that can make it too. It goes to whichever has the least work. */
  otherStations: string[];
  prepSeconds: number;
  /** False for what is taken off a shelf, which makes no ticket. */
  needsKitchen?: boolean;
  /** Staff type its price as they sell it, and guests cannot order it. */
  hasOpenPrice?: boolean;
  barcodes?: string[];
  /** Its price and its recipe are then for a kilogram. */
  soldByWeight?: boolean;
  /** What its container weighs. A till takes that off a weight that is typed. */
  tareGrams?: number;
  /** Without this, it is summed from the ingredients. */
  nutrition?: Nutrition | null;
  /** Empty for a dish whose stock is not tracked. */
  recipe: Portion[];
  variants: Variant[];
  modifierGroups: GroupUse[];
  /** The dishes that a meal always comes with. */
  components: { item: string; quantity: number }[];
  /** What an imported file called it, so that the next import finds it again. */
  externalId: string | null;
}

export interface Category extends Inheritable {
  id: string;
  name: string;
  position: number;
  hours: Span[] | null;
}

/** A happy hour or a peak price. It changes dishes' and variants' prices, but not options'. */
export interface PriceRule extends Inheritable {
  id: string;
  name: string;
  hours: Span[];
  /** Below zero for a lower price. */
  change: { percent: number } | { amount: number };
  /** It is then only for the badges of this group, and for whom staff say belongs to it. */
  group?: string | null;
  /** With neither of these it is for every dish. */
  items: string[];
  categories: string[];
}

export interface MenuEntries {
  dish: Dish;
  category: Category;
  group: ModifierGroup;
  priceRule: PriceRule;
}

export type EntryKind = keyof MenuEntries;
export const ENTRY_KINDS = [
  'dish',
  'category',
  'group',
  'priceRule',
] as const satisfies EntryKind[];

export interface Menu {
  /** Grows by one with every published change. */
  version: number;
  entries: { [Kind in EntryKind]: ReadonlyMap<string, MenuEntries[Kind]> };
}

/** A value of null deletes the entry. */
export type MenuChange<Kind extends EntryKind = EntryKind> = {
  [Each in Kind]: { kind: Each; id: string; value: MenuEntries[Each] | null };
}[Kind];

export const DISH_DEFAULTS: Omit<Dish, 'id' | 'name' | 'price' | 'position'> = {
  description: null,
  category: null,
  hidden: false,
  hours: null,
  diets: [],
  allergens: null,
  image: null,
  taxClass: null,
  station: null,
  otherStations: [],
  prepSeconds: 300,
  recipe: [],
  variants: [],
  modifierGroups: [],
  components: [],
  externalId: null,
};

export const OPTION_DEFAULTS: Omit<Option, 'id' | 'name' | 'price'> = {
  effect: 'add',
  recipe: [],
  allergens: [],
  isDefault: false,
  item: null,
  modifierGroups: [],
};

export function groupsOf(menu: Menu, owner: { modifierGroups: GroupUse[] }): ModifierGroup[] {
  return owner.modifierGroups.flatMap((use) =>
    'shared' in use ? (menu.entries.group.get(use.shared) ?? []) : use,
  );
}

/** Every group that can come up for a dish, nested ones included, once each. */
export function allGroupsOf(menu: Menu, owner: { modifierGroups: GroupUse[] }): ModifierGroup[] {
  // A set is iterated to its end even as it grows.
  const found = new Set(groupsOf(menu, owner));
  for (const group of found) {
    for (const nested of group.options.flatMap((option) => groupsOf(menu, option)))
      found.add(nested);
  }
  return [...found];
}

/** Every ingredient that a dish or group names, in a recipe of its own, of a variant or of an option. */
export function ingredientsOf(menu: Menu, entry: Dish | ModifierGroup): string[] {
  const owner = 'options' in entry ? { recipe: [], variants: [], modifierGroups: [entry] } : entry;
  const options = allGroupsOf(menu, owner).flatMap((group) => group.options);
  return [owner, ...owner.variants, ...options].flatMap(({ recipe }) =>
    recipe.map((portion) => portion.ingredient),
  );
}

export function categoryNamed(menu: Menu, name: string | null): Category | undefined {
  return [...menu.entries.category.values()].find((category) => category.name === name);
}

export function categoriesInOrder(menu: Menu): Category[] {
  return [...menu.entries.category.values()].sort(byPosition);
}

/** Category by category, with the dishes that have none at the end. */
export function dishesInOrder(menu: Menu): Dish[] {
  const places = new Map<string | null, number>(
    categoriesInOrder(menu).map(({ name }, place) => [name, place]),
  );
  const placeOf = (dish: Dish): number => places.get(dish.category) ?? places.size;
  return [...menu.entries.dish.values()].sort(
    (a, b) => placeOf(a) - placeOf(b) || byPosition(a, b),
  );
}

export function nextPosition(entries: ReadonlyMap<string, { position: number }>): number {
  return [...entries.values()].reduce((last, { position }) => Math.max(last, position), 0) + 1;
}

function byPosition(a: Dish | Category, b: Dish | Category): number {
  return a.position - b.position || (a.id < b.id ? -1 : 1);
}
