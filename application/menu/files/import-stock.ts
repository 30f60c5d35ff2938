import { isDeepStrictEqual } from 'node:util';
import { may } from '../../../domain/staff/access.js';
import { isInStock } from '../../../domain/menu/offer.js';
import { isSame } from '../../../domain/merge.js';
import { isRefused, refuse, type Refused } from '../../../domain/refusal.js';
import type { IngredientDetails } from '../../../domain/stock/ingredient.js';
import { loadShop } from '../shop.js';
import { atLocation } from '../../access.js';
import { useCase } from '../../use-case.js';
import { editMenu } from '../edit-menu.js';
import type { StockImported } from '../../../schemas/stock.js';
import { planStockInThread } from './threads.js';
import { toStore } from '../../../domain/language/stored.js';
import type { StockImportOptions } from '../../../importers/stock/plan-import.js';

interface Request {
  file: () => Promise<Buffer>;
  options: StockImportOptions;
  dryRun: boolean;
}

const MENU_CHANGED = refuse(
  'conflict',
  'The menu changed meanwhile, so no recipe was saved. Import the file again.',
);

/** Ingredients, then their opening stock, then recipes. Cut short, it can simply be repeated. */
export const importStock = useCase(
  atLocation('manage_stock'),
  async (
    { principal, location, by, t },
    context,
    { file, options, dryRun }: Request,
  ): Promise<StockImported | Refused> => {
    const { store } = context;
    const bytes = await file();
    const [stocked, menu] = await Promise.all([
      store.ingredients.pantry(location.id),
      store.menus.get(location.id),
    ]);
    const pantry = new Map(
      [...stocked].map(([id, { onHand, reserved, wasted, ...details }]) => [id, details]),
    );
    const plan = await planStockInThread({
      bytes,
      pantry,
      menu,
      currency: location.currency,
      ...options,
      language: t.language,
    });
    if (isRefused(plan)) return plan;
    const changes = plan.changes.filter(
      ({ kind, id, value }) => !isSame(menu.entries[kind].get(id), value),
    );
    if (changes.length > 0 && !may(principal, 'manage_menu', location.id))
      return refuse('forbidden', "This file changes dishes' recipes, which takes a manager.");

    const changed = plan.ingredients.filter(
      (details) => !isDeepStrictEqual(pantry.get(details.id), details),
    );
    const created = changed.filter(({ id }) => !pantry.has(id)).length;
    const counts = new Map(plan.counts.map(({ ingredient, quantity }) => [ingredient, quantity]));
    const { recipes, skipped, notes } = plan;
    const result = {
      created,
      updated: changed.length - created,
      unchanged: plan.ingredients.length - changed.length,
      recipes,
      changes: [
        ...changed.map((details) => {
          const { id, unit, cost } = details;
          const read = { unit, cost, onHand: counts.get(id) };
          return { ...changeOf(pantry.get(id), details), ...(dryRun && { read }) };
        }),
        ...changes.map(({ id, value }) => ({
          name: value?.name ?? id,
          change: 'recipe' as const,
          fields: [],
        })),
      ],
      skipped,
      notes,
      ...(plan.needsMeasures && { needsMeasures: true }),
    };
    if (dryRun) return { ...result, columns: plan.columns };

    const saved = await store.ingredients.describeAll(location.id, changed, by);
    if (isRefused(saved)) return saved;
    await store.ingredients.countOpeningStock(location.id, plan.counts, by);
    const edited = await editMenu(context, location, {
      by,
      summary: toStore('Imported recipes'),
      changesFor: ({ version }) => (version === menu.version ? changes : MENU_CHANGED),
    });
    if (isRefused(edited)) return edited;

    const shop = await loadShop(store, location);
    const out = [...shop.menu.entries.dish.values()].filter(
      (dish) => !dish.hidden && !isInStock(shop, dish),
    ).length;
    return out === 0
      ? result
      : {
          ...result,
          notes: [
            ...notes,
            t(
              'Dishes that are off the menu until their ingredients are counted or delivered: {count}.',
              { count: out },
            ),
          ],
        };
  },
);

function changeOf(
  before: IngredientDetails | undefined,
  after: IngredientDetails,
): StockImported['changes'][number] {
  if (!before) return { name: after.name, change: 'created', fields: [] };
  const old = new Map(Object.entries(before));
  const fields = Object.entries(after).flatMap(([field, value]) =>
    isDeepStrictEqual(old.get(field), value) ? [] : field,
  );
  return { name: after.name, change: 'updated', fields };
}
