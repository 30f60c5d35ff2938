import { scale } from '../money.js';
import { countedPortion } from '../stock/last-portions.js';
import { allergensIn } from '../stock/prepared.js';
import { needsOf, type Portion } from '../stock/recipe.js';
import { combine, type Allergen } from './allergens.js';
import { allergensOf, unaskedOf, type Choice } from './choose-options.js';
import { groupsOf, type Dish, type GroupUse, type Option, type Variant } from './menu.js';
import type { Shop } from './shop.js';

/** Something to cook, with all that the menu says of it, so that later changes cannot alter it. */
export interface ChosenLine {
  item: string;
  name: string;
  category: string | null;
  quantity: number;
  variant: { id: string; name: string } | null;
  options: (Pick<Option, 'id' | 'name' | 'price' | 'effect'> & Pick<Choice, 'path'>)[];
  note: string | null;
  unitPrice: number;
  taxClass: string | null;
  /** For one unit, options included. */
  recipe: Portion[];
  /** Those that it or its ingredients declare, options included. */
  allergens: Allergen[];
  /** The stations that can make it, its usual one first. With none, the location's first does. */
  stations: string[];
  prepSeconds: number;
  needsKitchen?: boolean;
  /** Of one unit, if it was weighed. */
  grams?: number;
}

/** Without `available`, no last portions are counted. */
type Kitchen = Pick<Shop, 'menu' | 'pantry'> & Partial<Pick<Shop, 'available'>>;

export function recipeOf(dish: Dish, variant: Variant | null): Portion[] {
  return variant?.recipe.length ? variant.recipe : dish.recipe;
}

export function partsOf(
  kitchen: Kitchen,
  meal: Dish,
  choices: Choice[],
  quantity: number,
): ChosenLine[] {
  return [
    ...meal.components.flatMap((component) =>
      partOf(kitchen, component, [], component.quantity * quantity),
    ),
    ...choices.flatMap((owner) =>
      partOf(
        kitchen,
        owner.option,
        choices.filter((choice) => ownerOf(choice) === owner),
        quantity,
      ),
    ),
  ];
}

/** The dish that a meal's component or option stands for, with its first variant's recipe. None for an ordinary option. */
export function partOf(
  kitchen: Kitchen,
  use: { item: string | null; modifierGroups?: GroupUse[] },
  choices: Choice[],
  quantity: number,
): ChosenLine[] {
  const { menu } = kitchen;
  const dish = use.item === null ? undefined : menu.entries.dish.get(use.item);
  if (!dish) return [];
  const unasked = unaskedOf(
    kitchen,
    dish,
    groupsOf(menu, { modifierGroups: use.modifierGroups ?? [] }),
  );
  const line = lineOf(
    kitchen,
    dish,
    dish.variants[0] ?? null,
    [...unasked.options.map((option) => ({ option, under: null })), ...choices],
    quantity,
  );
  return [{ ...line, allergens: combine([line.allergens, unasked.allergens]) }];
}

/** The nearest choice that stands for a dish: a dip under "fries" belongs to the fries. */
export function ownerOf(choice: Choice | null): Choice | null {
  return choice === null || choice.option.item !== null ? choice : ownerOf(choice.under);
}

export function lineOf(
  { pantry, available }: Kitchen,
  dish: Dish,
  variant: Variant | null,
  choices: Choice[],
  quantity: number,
  grams?: number,
): ChosenLine {
  const base = recipeOf(dish, variant);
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
    ...(grams && { grams }),
    options: choices.filter(({ option }) => option.item === null).map(summaryOf),
    note: null,
    unitPrice: 0,
    taxClass: dish.taxClass,
    recipe: needsOf([
      { recipe: [...weighed(base, grams), ...countedPortion(dish.id, available)], quantity: 1 },
      ...changes,
    ]),
    // Leaving something out is no promise that its allergen is gone.
    allergens: combine([
      dish.allergens ?? [],
      allergensIn(pantry, base),
      ...options.map((option) => allergensOf(pantry, option)),
    ]),
    stations: [dish.station ?? [], dish.otherStations].flat(),
    ...(dish.needsKitchen === false
      ? { needsKitchen: false, prepSeconds: 0 }
      : { prepSeconds: dish.prepSeconds }),
  };
}

export function summaryOf({
  option: { id, name, price, effect },
  path,
}: Choice): ChosenLine['options'][number] {
  return { id, name, price, effect, ...(path && { path }) };
}

export const KILOGRAM = 1000;

function weighed(recipe: Portion[], grams: number | undefined): Portion[] {
  if (grams === undefined) return recipe;
  return recipe.map(({ ingredient, quantity }) => ({
    ingredient,
    quantity: scale(quantity, grams, KILOGRAM),
  }));
}

/** A line's variant and weight, as tickets and receipts give them. */
export function sizeOf({
  variant,
  grams,
}: Pick<ChosenLine, 'variant' | 'grams'>): string | undefined {
  return [variant?.name, grams && `${grams} g`].filter(Boolean).join(', ') || undefined;
}
