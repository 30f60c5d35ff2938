import type { Span } from '../locations/hours.js';
import { sum } from '../money.js';
import { counterOf } from '../stock/last-portions.js';
import { needsOf, shortOf, type Portion } from '../stock/recipe.js';
import { combine, contradictions, type Allergen, type Diet } from './allergens.js';
import { allergensOf } from './choose-options.js';
import { dishesInCycle } from './cycle.js';
import { isOff } from './eighty-six.js';
import { lineOf, partOf, type ChosenLine } from './lines.js';
import {
  categoryNamed,
  dishesInOrder,
  groupsOf,
  type Dish,
  type ModifierGroup,
  type Option,
  type Variant,
} from './menu.js';
import type { Nutrition } from './nutrients.js';
import { nutritionOf } from './nutrition.js';
import { isOfTheDay, isServedNow, priceNow, type Shop } from './shop.js';

export interface OfferedOption extends Pick<
  Option,
  'id' | 'name' | 'price' | 'effect' | 'isDefault' | 'allergens'
> {
  available: boolean;
  modifierGroups: OfferedGroup[];
}

export interface OfferedGroup extends Omit<ModifierGroup, 'options'> {
  options: OfferedOption[];
}

export interface OfferedVariant extends Omit<Variant, 'recipe'> {
  available: boolean;
  nutrition?: Nutrition;
}

/** A dish as guests see it at one moment. */
export interface Offer extends Pick<
  Dish,
  | 'id'
  | 'name'
  | 'description'
  | 'category'
  | 'image'
  | 'hasOpenPrice'
  | 'barcodes'
  | 'soldByWeight'
  | 'tareGrams'
> {
  /** With variants, the lowest. */
  price: number;
  /** The least that it can be ordered for: `price` and its cheapest required options. */
  priceFrom: number;
  /** Set while a price rule applies. */
  special: { name: string; usualPrice: number } | null;
  available: boolean;
  whyNot: 'sold_out' | 'not_served_now' | null;
  hours: Span[] | null;
  diets: Diet[];
  /** What it holds whichever options are chosen. Null where that is not declared. */
  allergens: Allergen[] | null;
  /** What it or its ingredients declare. Where `allergens` is null, it may hold more. */
  knownAllergens: Allergen[];
  /** Set while the kitchen counts the last portions. */
  portionsLeft: number | null;
  /** With variants, of the first. */
  nutrition?: Nutrition;
  /** The cycle serves it on some days only. */
  isInCycle?: boolean;
  variants: OfferedVariant[];
  modifierGroups: OfferedGroup[];
}

/** What is sold by weight counts as there while this much of it can be made. */
const LEAST_GRAMS = 100;

/** A dish in one of its variants. */
interface Form {
  variant: Variant | null;
  line: ChosenLine;
  groups: OfferedGroup[];
  isThere: boolean;
}

export function offersOf(shop: Shop): Offer[] {
  return dishesInOrder(shop.menu)
    .filter((dish) => !dish.hidden && isOfTheDay(shop, dish))
    .map((dish) => offerOf(shop, dish));
}

export function offerOf(shop: Shop, dish: Dish): Offer {
  const { menu } = shop;
  const usualPrice =
    dish.variants.length > 0 ? Math.min(...dish.variants.map(({ price }) => price)) : dish.price;
  const { price, rule } = priceNow(shop, dish, usualPrice);
  const parts = dish.components.flatMap((part) => partOf(shop, part, [], part.quantity));
  const forms = formsOf(shop, dish);
  const isThere = forms.some((form) => form.isThere);
  // An option is offered if any variant that is there can have it. Checkout judges the pair.
  const modifierGroups = forms
    .filter((form) => form.isThere === isThere)
    .map(({ groups }) => groups)
    .reduce((these, those) => either(these, those));

  const whyNot = isServedNow(shop, dish) ? (isThere ? null : 'sold_out') : 'not_served_now';
  const isDeclared = [dish.id, ...parts.map(({ item }) => item)].every(
    (id) => menu.entries.dish.get(id)?.allergens,
  );
  const knownAllergens = combine([
    ...[...forms.map(({ line }) => line), ...parts].map(({ allergens }) => allergens),
    ...modifierGroups.map(unavoidableIn),
  ]);
  const left = shop.available.get(counterOf(dish.id)) ?? shop.laterPortions?.get(dish.id);
  const nutrition = nutritionOf(shop, dish, dish.variants[0] ?? null);
  return {
    id: dish.id,
    name: dish.name,
    description: dish.description,
    category: dish.category,
    image: dish.image,
    ...(dish.hasOpenPrice && { hasOpenPrice: true }),
    ...(dish.barcodes && { barcodes: dish.barcodes }),
    ...(dish.soldByWeight && { soldByWeight: true, tareGrams: dish.tareGrams }),
    ...(nutrition && { nutrition }),
    ...(shop.cycle && dishesInCycle(shop.cycle).has(dish.id) && { isInCycle: true }),
    price,
    priceFrom: price + sum(modifierGroups.map(leastFor)),
    special: rule === null ? null : { name: rule, usualPrice },
    available: whyNot === null,
    whyNot,
    hours: dish.hours ?? categoryNamed(menu, dish.category)?.hours ?? null,
    // An ingredient may have gained an allergen since the dish was labelled.
    diets: dish.diets.filter((diet) => contradictions(diet, knownAllergens).length === 0),
    // A recipe may name only what is worth counting, so it cannot declare a dish free of anything.
    allergens: isDeclared ? knownAllergens : null,
    knownAllergens,
    portionsLeft: left === undefined ? null : Math.max(0, left),
    variants: forms.flatMap(({ variant, isThere: available }) =>
      variant
        ? {
            id: variant.id,
            name: variant.name,
            price: priceNow(shop, dish, variant.price).price,
            available,
            barcodes: variant.barcodes,
            nutrition: nutritionOf(shop, dish, variant),
          }
        : [],
    ),
    modifierGroups,
  };
}

/** Whatever the hour, and whatever is 86ed. */
export function isInStock(shop: Shop, dish: Dish): boolean {
  return formsOf({ ...shop, eightySixes: [] }, dish).some(({ isThere }) => isThere);
}

function formsOf(shop: Shop, dish: Dish): Form[] {
  const parts = dish.components.flatMap((part) => partOf(shop, part, [], part.quantity));
  const isOn =
    shop.laterPortions?.get(dish.id) !== 0 &&
    !isOff(shop.eightySixes, 'item', dish.id) &&
    !parts.some((part) => isPartOff(shop, part));
  return (dish.variants.length > 0 ? dish.variants : [null]).map((variant) => {
    const line = lineOf(shop, dish, variant, [], 1, dish.soldByWeight ? LEAST_GRAMS : undefined);
    const needs = needsOf([line, ...parts]);
    const groups = offerGroups(shop, dish, needs);
    const isThere = isOn && shortOf(needs, shop.available).length === 0 && groups.every(canBeMet);
    return { variant, line, groups, isThere };
  });
}

/** An option is on only if there is enough for it on top of what the dish itself needs. */
function offerGroups(shop: Shop, owner: Dish | Option, needs: Portion[]): OfferedGroup[] {
  return groupsOf(shop.menu, owner).map((group) => ({
    ...group,
    options: group.options.map((option) => {
      const { id, name, price, effect, isDefault } = option;
      const parts = partOf(shop, option, [], 1);
      const added = effect === 'add' ? [option, ...parts] : [];
      const withIt = needsOf(
        [{ recipe: needs }, ...added].map(({ recipe }) => ({ recipe, quantity: 1 })),
      );
      const modifierGroups = offerGroups(shop, option, withIt);
      const available =
        !isOff(shop.eightySixes, 'option', id) &&
        !parts.some((part) => isPartOff(shop, part)) &&
        shortOf(withIt, shop.available).length === 0 &&
        modifierGroups.every(canBeMet);
      const allergens = combine([
        allergensOf(shop.pantry, option),
        ...parts.map((part) => part.allergens),
      ]);
      return { id, name, price, effect, isDefault, allergens, available, modifierGroups };
    }),
  }));
}

function either(these: OfferedGroup[], those: OfferedGroup[] = []): OfferedGroup[] {
  return these.map((group, place) => ({
    ...group,
    options: group.options.map((option, index) => {
      const other = those[place]?.options[index];
      const available = option.available || other?.available === true;
      return {
        ...option,
        available,
        modifierGroups: either(option.modifierGroups, other?.modifierGroups),
      };
    }),
  }));
}

function canBeMet({ min, options }: OfferedGroup): boolean {
  return min === 0 || options.some((option) => option.available);
}

function leastFor({ min, options }: OfferedGroup): number {
  const prices = options
    .filter(({ available }) => available)
    .map(({ price, modifierGroups }) => price + sum(modifierGroups.map(leastFor)));
  return sum(prices.sort((a, b) => a - b).slice(0, min));
}

function unavoidableIn({ min, options }: OfferedGroup): Allergen[] {
  if (min === 0) return [];
  return (options[0]?.allergens ?? []).filter((allergen) =>
    options.every(({ allergens }) => allergens.includes(allergen)),
  );
}

function isPartOff({ eightySixes }: Shop, { item, options }: ChosenLine): boolean {
  return (
    isOff(eightySixes, 'item', item) || options.some(({ id }) => isOff(eightySixes, 'option', id))
  );
}
