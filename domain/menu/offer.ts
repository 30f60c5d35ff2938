import type { Span } from '../hours.js';
import { needsOf, shortOf, type Portion } from '../inventory/recipe.js';
import { combine, type Allergen, type Diet } from './allergens.js';
import { partOf, type ChosenLine } from './choose.js';
import { isOff } from './eighty-six.js';
import {
  categoryNamed,
  dishesInOrder,
  groupsOf,
  type Dish,
  type ModifierGroup,
  type Option,
  type Variant,
} from './menu.js';
import { isServedNow, priceNow, type Shop } from './shop.js';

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

/** A dish as guests see it at one moment. */
export interface Offer extends Pick<Dish, 'id' | 'name' | 'description' | 'category' | 'image'> {
  /** With variants, the lowest. */
  price: number;
  /** Set while a price rule applies. */
  special: { name: string; usualPrice: number } | null;
  available: boolean;
  whyNot: 'sold_out' | 'not_served_now' | null;
  hours: Span[] | null;
  diets: Diet[];
  /** What it holds whichever options are chosen. Null where that is not declared. */
  allergens: Allergen[] | null;
  variants: Variant[];
  modifierGroups: OfferedGroup[];
}

export function offersOf(shop: Shop): Offer[] {
  return dishesInOrder(shop.menu)
    .filter((dish) => !dish.hidden)
    .map((dish) => offerOf(shop, dish));
}

export function offerOf(shop: Shop, dish: Dish): Offer {
  const { menu } = shop;
  const usualPrice =
    dish.variants.length > 0 ? Math.min(...dish.variants.map(({ price }) => price)) : dish.price;
  const { price, rule } = priceNow(shop, dish, usualPrice);
  const parts = dish.components.flatMap((component) =>
    partOf(menu, component, [], component.quantity),
  );
  const needs = needsOf([{ ...dish, quantity: 1 }, ...parts]);
  const modifierGroups = offerGroups(shop, dish, needs);

  const isThere =
    !isOff(shop.eightySixes, 'item', dish.id) &&
    !parts.some((part) => isPartOff(shop, part)) &&
    shortOf(needs, shop.available).length === 0 &&
    modifierGroups.every(canBeMet);
  const whyNot = isServedNow(shop, dish) ? (isThere ? null : 'sold_out') : 'not_served_now';
  const isDeclared = [dish.id, ...parts.map(({ item }) => item)].every(
    (id) => menu.entries.dish.get(id)?.allergens,
  );
  const allergens = [dish, ...parts].map((each) => each.allergens ?? []);
  return {
    id: dish.id,
    name: dish.name,
    description: dish.description,
    category: dish.category,
    image: dish.image,
    price,
    special: rule === null ? null : { name: rule, usualPrice },
    available: whyNot === null,
    whyNot,
    hours: dish.hours ?? categoryNamed(menu, dish.category)?.hours ?? null,
    diets: dish.diets,
    allergens: isDeclared ? combine([...allergens, ...modifierGroups.map(unavoidableIn)]) : null,
    variants: dish.variants.map((variant) => ({
      ...variant,
      price: priceNow(shop, dish, variant.price).price,
    })),
    modifierGroups,
  };
}

/** An option is on only if there is enough for it on top of what the dish itself needs. */
function offerGroups(shop: Shop, owner: Dish | Option, needs: Portion[]): OfferedGroup[] {
  return groupsOf(shop.menu, owner).map((group) => ({
    ...group,
    options: group.options.map((option) => {
      const { id, name, price, effect, isDefault } = option;
      const parts = partOf(shop.menu, option, [], 1);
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
      const allergens = combine([option, ...parts].map((each) => each.allergens));
      return { id, name, price, effect, isDefault, allergens, available, modifierGroups };
    }),
  }));
}

function canBeMet({ min, options }: OfferedGroup): boolean {
  return min === 0 || options.some((option) => option.available);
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
