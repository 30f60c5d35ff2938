import type { Location } from '../../locations/location.js';
import { choose, type BasketLine } from '../../menu/choose.js';
import { allGroupsOf, groupsOf, type Dish, type GroupUse, type Menu } from '../../menu/menu.js';
import type { Shop } from '../../menu/shop.js';
import { sum } from '../../money.js';
import { isRefused } from '../../refusal.js';
import type { IngredientDetails, Pantry } from '../ingredient.js';
import { needsOf } from '../recipe.js';
import { addTo } from './forecaster.js';
import type { Choices } from './sold.js';

/** How much of each ingredient. As an average, it need not be whole. */
export type Usage = ReadonlyMap<string, number>;

const MAX_GUESSES = 60;
/** What a helping is taken to weigh, of a dish that is sold by weight. */
const USUAL_GRAMS = 350;

/** What one unit of a dish takes by today's recipes, whatever they were when it was sold. */
export class Recipes {
  private readonly shop: Shop;

  constructor(location: Location, menu: Menu) {
    this.shop = {
      location,
      menu: servedAllDay(menu),
      pantry: new Map(),
      available: new Map(),
      eightySixes: [],
      now: 0,
      day: '',
      wall: { weekday: 'mon', time: '12:00' },
    };
  }

  /** Choices that are unknown, or no longer offered, are spread evenly over those that are. */
  of(dish: Dish, choices: Choices): Usage {
    const variant = dish.variants.find(({ id }) => id === choices.variant)?.id;
    const offered = allGroupsOf(this.shop.menu, dish).flatMap(({ options }) => options);
    const modifiers = choices.options?.filter((id) => offered.some((option) => option.id === id));
    const [recorded] = modifiers ? this.take({ item: dish.id, variant, modifiers }) : [];
    if (recorded) return recorded;

    const guesses = Array.from({ length: this.countGuesses(dish) }, (_, turn) =>
      this.take({
        item: dish.id,
        variant: variant ?? dish.variants[turn % dish.variants.length]?.id,
        modifiers: this.guessOptions(dish, turn),
      }),
    );
    return averageOf(guesses.flat().map((usage) => ({ usage, weight: 1 })));
  }

  private take(line: Omit<BasketLine, 'quantity'>): Usage[] {
    const grams = this.shop.menu.entries.dish.get(line.item)?.soldByWeight
      ? USUAL_GRAMS
      : undefined;
    const chosen = choose(this.shop, { ...line, quantity: 1, grams }, 'line');
    if (isRefused(chosen)) return [];
    const needs = needsOf([chosen.line, ...chosen.parts]);
    return [new Map(needs.map(({ ingredient, quantity }) => [ingredient, quantity]))];
  }

  /** How many guesses it takes to pick each variant, and each required group's options, evenly. */
  private countGuesses(dish: Dish): number {
    const required = allGroupsOf(this.shop.menu, dish).filter(({ min }) => min > 0);
    const sizes = [dish.variants.length, ...required.map(({ options }) => options.length)];
    const product = [...new Set(sizes)].reduce((all, size) => all * Math.max(1, size), 1);
    return Math.min(product, Math.max(MAX_GUESSES, ...sizes));
  }

  /** A group's defaults or, if it is required and lacks them, the options whose turn it is. */
  private guessOptions(owner: { modifierGroups: GroupUse[] }, turn: number): string[] {
    // A set is iterated to its end even as it grows.
    const asked = new Set(groupsOf(this.shop.menu, owner));
    const ids: string[] = [];
    for (const { options, min } of asked) {
      const defaults = options.filter(({ isDefault }) => isDefault);
      const inTurn = Array.from({ length: min }, (_, at) => options[(turn + at) % options.length]);
      for (const option of defaults.length >= min ? defaults : inTurn) {
        if (!option) continue;
        ids.push(option.id);
        for (const nested of groupsOf(this.shop.menu, option)) asked.add(nested);
      }
    }
    return ids;
  }
}

export function averageOf(parts: { usage: Usage; weight: number }[]): Usage {
  const whole = sum(parts.map(({ weight }) => weight));
  const average = new Map<string, number>();
  for (const { usage, weight } of parts.filter((part) => part.weight > 0)) {
    for (const [id, quantity] of usage) addTo(average, id, (quantity * weight) / whole);
  }
  return average;
}

/** Returns a function that adds the ingredients of prepared items to a usage, recursively. */
export function withMakings(pantry: Pantry): (usage: Usage) => Usage {
  const order = preparedInOrder(pantry);
  return (usage) => {
    const all = new Map(usage);
    for (const { id, batch } of order) {
      const batches = (all.get(id) ?? 0) / batch.yield;
      if (batches === 0) continue;
      for (const { ingredient, quantity } of batch.recipe)
        addTo(all, ingredient, batches * quantity);
    }
    return all;
  };
}

interface Prepared {
  id: string;
  batch: NonNullable<IngredientDetails['batch']>;
}

/** Each prepared item comes before those that it is made of. */
export function preparedInOrder(pantry: Pantry): Prepared[] {
  const seen = new Set<string>();
  const order: Prepared[] = [];
  const visit = (id: string): void => {
    const batch = pantry.get(id)?.batch;
    if (!batch || seen.has(id)) return;
    seen.add(id);
    for (const { ingredient } of batch.recipe) visit(ingredient);
    order.push({ id, batch });
  };
  for (const id of pantry.keys()) visit(id);
  return order.reverse();
}

function servedAllDay(menu: Menu): Menu {
  const dish = new Map([...menu.entries.dish].map(([id, each]) => [id, { ...each, hours: null }]));
  return { ...menu, entries: { ...menu.entries, dish, category: new Map(), priceRule: new Map() } };
}
