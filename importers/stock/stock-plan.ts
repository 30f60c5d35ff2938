import { phrase } from '../../domain/language/phrase.js';
import { dishKey } from '../../domain/menu/dish-key.js';
import type { Menu, MenuChange } from '../../domain/menu/menu.js';
import { phraseOf } from '../../domain/refusal.js';
import {
  INGREDIENT_DEFAULTS,
  type IngredientDetails,
  type Pantry,
} from '../../domain/stock/ingredient.js';
import { checkIngredient } from '../../domain/stock/prepared.js';
import type { Portion } from '../../domain/stock/recipe.js';
import { idMaker } from '../menu/new-ids.js';
import type { Validate } from '../menu/plan.js';
import { isProblem, quote, type Problem } from '../table/problem.js';
import { placeRecipe } from './place-recipe.js';
import type { ListedIngredient } from './read-ingredients.js';
import type { ListedRecipe } from './read-recipes.js';

/** The rules for what is saved by itself. */
export interface Rules {
  entry: Validate;
  ingredient: (details: IngredientDetails) => Problem | undefined;
}

/** A pantry and a menu as the rows so far would leave them. A row with a problem changes neither. */
export class StockPlan {
  readonly pantry: Map<string, IngredientDetails>;
  /** The ids of the ingredients that the file names. */
  readonly listed = new Set<string>();
  readonly counts: Portion[] = [];
  readonly changes = new Map<string, MenuChange>();
  private readonly menu;
  private readonly idsByName: Map<string, string>;
  private readonly dishIdsByName = new Map<string, string[]>();
  private readonly yields = new Map<string, number>();
  private readonly newId: (name: string) => string;

  constructor(
    pantry: Pantry,
    menu: Menu,
    private readonly rules: Rules,
  ) {
    const { dish, group } = menu.entries;
    this.pantry = new Map(pantry);
    this.menu = {
      ...menu,
      entries: { ...menu.entries, dish: new Map(dish), group: new Map(group) },
    };
    this.idsByName = new Map([...pantry.values()].map(({ id, name }) => [dishKey(name), id]));
    this.newId = idMaker(pantry.keys());
    for (const { id, name } of dish.values())
      this.dishIdsByName.set(dishKey(name), [...(this.dishIdsByName.get(dishKey(name)) ?? []), id]);
  }

  readonly find = (name: string): IngredientDetails | undefined =>
    this.pantry.get(this.idsByName.get(dishKey(name)) ?? name);

  addIngredient({ pack, onHand, yield: made, ...listed }: ListedIngredient): Problem | undefined {
    const known = this.find(listed.name);
    if (known && this.listed.has(known.id))
      return {
        reason: phrase('{name} stands in an earlier row too; remove one', {
          name: quote(listed.name),
        }),
      };
    if (known && known.unit !== listed.unit)
      return {
        reason: phrase('{name} is stocked in {unit}; give a unit that measures that', {
          name: quote(known.name),
          unit: known.unit,
        }),
      };
    const before = known ?? {
      ...INGREDIENT_DEFAULTS,
      id: this.newId(listed.name),
      name: listed.name,
    };
    const details = {
      ...before,
      ...listed,
      name: before.name,
      purchaseUnits: pack
        ? [...before.purchaseUnits.filter(({ id }) => id !== pack.id), pack]
        : before.purchaseUnits,
      batch: before.batch && { ...before.batch, yield: made ?? before.batch.yield },
    };
    const problem = this.rules.ingredient(details);
    if (problem) return problem;
    this.take(details);
    if (made) this.yields.set(details.id, made);
    if (onHand) this.counts.push({ ingredient: details.id, quantity: onHand });
    return undefined;
  }

  addRecipe(listed: ListedRecipe): Problem | undefined {
    const name = listed.of.dish;
    const [id = name, namesake] = this.dishIdsByName.get(dishKey(name)) ?? [];
    const dish = this.menu.entries.dish.get(id);
    if (namesake !== undefined)
      return {
        reason: phrase(
          'several dishes are called {name}; write its id, such as {id} or {otherId}',
          { name: quote(name), id, otherId: namesake },
        ),
      };
    if (!dish) return this.addBatch(listed);

    const placed = placeRecipe(this.menu, dish, listed);
    const change = isProblem(placed) ? placed : this.rules.entry(placed.kind, placed.value ?? {});
    if (isProblem(change)) return change;
    if (change.kind === 'dish' && change.value) this.menu.entries.dish.set(change.id, change.value);
    if (change.kind === 'group' && change.value)
      this.menu.entries.group.set(change.id, change.value);
    this.changes.set(`${change.kind} ${change.id}`, change);
    return undefined;
  }

  private addBatch({ of, recipe }: ListedRecipe): Problem | undefined {
    const item = this.find(of.dish);
    if (!item)
      return {
        reason: phrase('{name} is neither on the menu nor an ingredient', { name: quote(of.dish) }),
      };
    const made = this.yields.get(item.id) ?? item.batch?.yield;
    if (made === undefined)
      return {
        reason: phrase(
          '{name} needs a yield on the sheet of ingredients: how much this recipe makes',
          { name: quote(item.name) },
        ),
      };
    const details = { ...item, batch: { yield: made, recipe } };
    const misfit = checkIngredient(this.pantry, details)?.refusal;
    const problem = misfit ? { reason: phraseOf(misfit) } : this.rules.ingredient(details);
    if (!problem) this.take(details);
    return problem;
  }

  private take(details: IngredientDetails): void {
    this.pantry.set(details.id, details);
    this.idsByName.set(dishKey(details.name), details.id);
    this.listed.add(details.id);
  }
}
