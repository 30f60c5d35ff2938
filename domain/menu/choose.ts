import { needsOf, type Portion } from '../inventory/recipe.js';
import { LIMITS } from '../limits.js';
import { sum } from '../money.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import { combine, type Allergen } from './allergens.js';
import { chooseOptions, unaskedOf, type Choice } from './choose-options.js';
import { isOff } from './eighty-six.js';
import {
  groupsOf,
  type Dish,
  type GroupUse,
  type Menu,
  type Option,
  type Variant,
} from './menu.js';
import { isServedNow, priceNow, type Shop } from './shop.js';

export interface BasketLine {
  item: string;
  quantity: number;
  variant?: string;
  modifiers?: string[];
  note?: string;
}

/** Something to cook, with all that the menu says of it, so that later changes cannot alter it. */
export interface ChosenLine {
  item: string;
  name: string;
  category: string | null;
  quantity: number;
  variant: { id: string; name: string } | null;
  options: Pick<Option, 'id' | 'name' | 'price' | 'effect'>[];
  note: string | null;
  unitPrice: number;
  taxClass: string | null;
  /** For one unit, options included. */
  recipe: Portion[];
  /** Those that are declared, options included. */
  allergens: Allergen[];
  /** The stations that can make it, its usual one first. With none, the location's first does. */
  stations: string[];
  prepSeconds: number;
}

export interface Chosen {
  line: ChosenLine;
  /** The dishes of a meal. They cost nothing, and each is cooked at its own station. */
  parts: ChosenLine[];
}

/** Checks one line against the menu. `field` says where the line stands in the request. */
export function choose(shop: Shop, asked: BasketLine, field: string): Chosen | Refused {
  const { menu } = shop;
  const dish = menu.entries.dish.get(asked.item);
  if (!dish || dish.hidden)
    return refuse('invalid_request', `"${asked.item}" is not on the menu.`, `${field}.item`);
  const variant = chooseVariant(dish, asked.variant, `${field}.variant`);
  if (isRefused(variant)) return variant;
  const choices = chooseOptions(menu, dish, asked.modifiers, `${field}.modifiers`);
  if (isRefused(choices)) return choices;

  const unitPrice =
    priceNow(shop, dish, (variant ?? dish).price).price +
    sum(choices.map(({ option }) => option.price));
  if (unitPrice > LIMITS.priceMinorUnits) {
    return refuse(
      'invalid_request',
      `With its options a dish may cost at most ${LIMITS.priceMinorUnits}.`,
      `${field}.modifiers`,
    );
  }
  const parts = partsOf(menu, dish, choices, asked.quantity);
  const own = lineOf(
    dish,
    choices.filter((choice) => ownerOf(choice) === null),
    asked.quantity,
  );
  const line = {
    ...own,
    variant: variant && { id: variant.id, name: variant.name },
    options: choices.map(summaryOf),
    note: asked.note ?? null,
    unitPrice,
    allergens: combine([own, ...parts].map(({ allergens }) => allergens)),
    stations: own.stations.length > 0 ? own.stations : (parts[0]?.stations ?? []),
  };
  const chosen = { line, parts: parts.map((part) => ({ ...part, note: line.note })) };
  return refuseIfOff(shop, dish, chosen, field) ?? chosen;
}

function chooseVariant(
  dish: Dish,
  id: string | undefined,
  field: string,
): Variant | null | Refused {
  if (dish.variants.length === 0) {
    return id === undefined
      ? null
      : refuse('invalid_request', `${dish.name} has no variants.`, field);
  }
  const ids = dish.variants.map((variant) => variant.id).join(', ');
  return (
    dish.variants.find((variant) => variant.id === id) ??
    refuse('invalid_request', `Choose a variant of ${dish.name}: ${ids}.`, field)
  );
}

function partsOf(menu: Menu, meal: Dish, choices: Choice[], quantity: number): ChosenLine[] {
  return [
    ...meal.components.flatMap((component) =>
      partOf(menu, component, [], component.quantity * quantity),
    ),
    ...choices.flatMap((owner) =>
      partOf(
        menu,
        owner.option,
        choices.filter((choice) => ownerOf(choice) === owner),
        quantity,
      ),
    ),
  ];
}

/** The dish that a meal's component or option stands for. None for an ordinary option. */
export function partOf(
  menu: Menu,
  use: { item: string | null; modifierGroups?: GroupUse[] },
  choices: Choice[],
  quantity: number,
): ChosenLine[] {
  const dish = use.item === null ? undefined : menu.entries.dish.get(use.item);
  if (!dish) return [];
  const unasked = unaskedOf(
    menu,
    dish,
    groupsOf(menu, { modifierGroups: use.modifierGroups ?? [] }),
  );
  const line = lineOf(
    dish,
    [...unasked.options.map((option) => ({ option, under: null })), ...choices],
    quantity,
  );
  return [{ ...line, allergens: combine([line.allergens, unasked.allergens]) }];
}

/** The nearest choice that stands for a dish: a dip under "fries" belongs to the fries. */
function ownerOf(choice: Choice | null): Choice | null {
  return choice === null || choice.option.item !== null ? choice : ownerOf(choice.under);
}

function lineOf(dish: Dish, choices: Choice[], quantity: number): ChosenLine {
  const options = choices.map(({ option }) => option);
  const changes = options.map(({ recipe, effect }) => ({
    recipe,
    quantity: effect === 'add' ? 1 : -1,
  }));
  return {
    item: dish.id,
    name: dish.name,
    category: dish.category,
    quantity,
    variant: null,
    options: choices.filter(({ option }) => option.item === null).map(summaryOf),
    note: null,
    unitPrice: 0,
    taxClass: dish.taxClass,
    recipe: needsOf([{ recipe: dish.recipe, quantity: 1 }, ...changes]),
    // Leaving something out is no promise that its allergen is gone.
    allergens: combine([dish.allergens ?? [], ...options.map(({ allergens }) => allergens)]),
    stations: [dish.station ?? [], dish.otherStations].flat(),
    prepSeconds: dish.prepSeconds,
  };
}

function summaryOf({ option: { id, name, price, effect } }: Choice): ChosenLine['options'][number] {
  return { id, name, price, effect };
}

function refuseIfOff(
  shop: Shop,
  dish: Dish,
  { line, parts }: Chosen,
  field: string,
): Refused | null {
  if (!isServedNow(shop, dish))
    return refuse('closed', `${dish.name} is not served at this time.`, field);
  const off =
    [line, ...parts].find(({ item }) => isOff(shop.eightySixes, 'item', item)) ??
    [line, ...parts]
      .flatMap(({ options }) => options)
      .find(({ id }) => isOff(shop.eightySixes, 'option', id));
  if (!off) return null;
  return refuse(
    'sold_out',
    off === line ? `${dish.name} is sold out.` : `${off.name}, for ${dish.name}, is sold out.`,
    field,
  );
}
