import { needsOf, type Portion } from '../inventory/recipe.js';
import { LIMITS } from '../limits.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import type { Dish, Menu, Option, Variant } from './menu.js';

export interface BasketLine {
  item: string;
  quantity: number;
  variant?: string;
  modifiers?: string[];
  note?: string;
}

/** A basket's line with all that the menu says of it, so that later changes cannot alter it. */
export interface ChosenLine {
  item: string;
  name: string;
  quantity: number;
  variant: { id: string; name: string } | null;
  options: { id: string; name: string; price: number }[];
  note: string | null;
  unitPrice: number;
  /** For one unit, options included. */
  recipe: Portion[];
  station: string | null;
  prepSeconds: number;
}

/** Checks one line against the menu. `field` says where the line stands in the request. */
export function choose(menu: Menu, line: BasketLine, field: string): ChosenLine | Refused {
  const dish = menu.dishes.get(line.item);
  if (!dish)
    return refuse('invalid_request', `"${line.item}" is not on the menu.`, `${field}.item`);

  const variant = chooseVariant(dish, line.variant, `${field}.variant`);
  if (isRefused(variant)) return variant;
  const options = chooseOptions(dish, line.modifiers ?? [], `${field}.modifiers`);
  if (isRefused(options)) return options;

  const unitPrice = options.reduce(
    (price, option) => price + option.price,
    (variant ?? dish).price,
  );
  if (unitPrice > LIMITS.priceMinorUnits) {
    return refuse(
      'invalid_request',
      `With its options a dish may cost at most ${LIMITS.priceMinorUnits}.`,
      `${field}.modifiers`,
    );
  }

  return {
    item: dish.id,
    name: dish.name,
    quantity: line.quantity,
    variant: variant && { id: variant.id, name: variant.name },
    options: options.map(({ id, name, price }) => ({ id, name, price })),
    note: line.note ?? null,
    unitPrice,
    recipe: needsOf([dish, ...options].map(({ recipe }) => ({ recipe, quantity: 1 }))),
    station: dish.station,
    prepSeconds: dish.prepSeconds,
  };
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

function chooseOptions(dish: Dish, ids: string[], field: string): Option[] | Refused {
  const chosen: Option[] = [];
  for (const group of dish.modifierGroups) {
    const picks = ids.flatMap((id) => group.options.filter((option) => option.id === id));
    const of = `of "${group.name}" for ${dish.name}`;
    if (picks.length < group.min) {
      return refuse('invalid_request', `Choose at least ${group.min} ${of}.`, field);
    }
    if (picks.length > group.max) {
      return refuse('invalid_request', `Choose at most ${group.max} ${of}.`, field);
    }
    chosen.push(...picks);
  }
  const stray = ids.find((id) => !chosen.some((option) => option.id === id));
  if (stray === undefined) return chosen;
  return refuse('invalid_request', `"${stray}" is not an option of ${dish.name}.`, field);
}
