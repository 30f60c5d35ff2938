import { phrase, type Phrase } from '../language/phrase.js';
import { LIMITS } from '../limits.js';
import { scale, sum } from '../money.js';
import { isRefused, refuse, type Refused } from '../refusal.js';
import { combine } from './allergens.js';
import { chooseOptions } from './choose-options.js';
import { isOff } from './eighty-six.js';
import { KILOGRAM, lineOf, ownerOf, partsOf, summaryOf, type ChosenLine } from './lines.js';
import type { Dish, Variant } from './menu.js';
import { isOfTheDay, isServedNow, priceNow, type Shop } from './shop.js';

export interface BasketLine {
  item: string;
  quantity: number;
  variant?: string;
  modifiers?: string[];
  note?: string;
  /** For a dish with an open price. */
  price?: number;
  /** For a dish that is sold by weight. */
  grams?: number;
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
    return refuse(
      'invalid_request',
      phrase('"{id}" is not on the menu.', { id: asked.item }),
      `${field}.item`,
    );
  const variant = chooseVariant(dish, asked.variant, `${field}.variant`);
  if (isRefused(variant)) return variant;
  const choices = chooseOptions(menu, dish, asked.modifiers, `${field}.modifiers`);
  if (isRefused(choices)) return choices;

  const refused =
    refuseOpenPrice(shop, dish, asked, `${field}.price`) ??
    refuseWeight(dish, asked, `${field}.grams`);
  if (refused) return refused;
  const price = asked.price ?? priceNow(shop, dish, (variant ?? dish).price).price;
  const unitPrice =
    scale(price, asked.grams ?? KILOGRAM, KILOGRAM) +
    sum(choices.map(({ option }) => option.price));
  if (unitPrice > LIMITS.priceMinorUnits) {
    return refuse(
      'invalid_request',
      phrase('With its options a dish may cost at most {most}.', { most: LIMITS.priceMinorUnits }),
      `${field}.modifiers`,
    );
  }
  const parts = partsOf(shop, dish, choices, asked.quantity);
  const own = lineOf(
    shop,
    dish,
    variant,
    choices.filter((choice) => ownerOf(choice) === null),
    asked.quantity,
    asked.grams,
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

function refuseOpenPrice(
  { isForStaff }: Shop,
  { name, hasOpenPrice }: Dish,
  { price }: BasketLine,
  field: string,
): Refused | null {
  const invalid = (why: Phrase): Refused => refuse('invalid_request', why, field);
  if (!hasOpenPrice)
    return price === undefined ? null : invalid(phrase('{name} has a fixed price.', { name }));
  if (!isForStaff) return invalid(phrase('{name} is sold only at the counter.', { name }));
  return price === undefined ? invalid(phrase('{name} needs a price.', { name })) : null;
}

function refuseWeight(
  { name, soldByWeight = false }: Dish,
  { grams }: BasketLine,
  field: string,
): Refused | null {
  if (soldByWeight === (grams !== undefined)) return null;
  return refuse(
    'invalid_request',
    phrase(soldByWeight ? '{name} needs a weight.' : '{name} is not sold by weight.', { name }),
    field,
  );
}

function chooseVariant(
  dish: Dish,
  id: string | undefined,
  field: string,
): Variant | null | Refused {
  if (dish.variants.length === 0) {
    return id === undefined
      ? null
      : refuse('invalid_request', phrase('{name} has no variants.', { name: dish.name }), field);
  }
  const ids = dish.variants.map((variant) => variant.id).join(', ');
  return (
    dish.variants.find((variant) => variant.id === id) ??
    refuse(
      'invalid_request',
      phrase('Choose a variant of {name}: {ids}.', { name: dish.name, ids }),
      field,
    )
  );
}

function refuseIfOff(
  shop: Shop,
  dish: Dish,
  { line, parts }: Chosen,
  field: string,
): Refused | null {
  if (!isOfTheDay(shop, dish))
    return refuse(
      'closed',
      phrase('{name} is not served on that day.', { name: dish.name }),
      field,
    );
  if (!isServedNow(shop, dish))
    return refuse(
      'closed',
      phrase('{name} is not served at this time.', { name: dish.name }),
      field,
    );
  const off =
    [line, ...parts].find(({ item }) => isOff(shop.eightySixes, 'item', item)) ??
    [line, ...parts]
      .flatMap(({ options }) => options)
      .find(({ id }) => isOff(shop.eightySixes, 'option', id));
  if (!off) return null;
  return refuse(
    'sold_out',
    off === line
      ? phrase('{name} is sold out.', { name: dish.name })
      : phrase('{part}, for {dish}, is sold out.', { part: off.name, dish: dish.name }),
    field,
  );
}
