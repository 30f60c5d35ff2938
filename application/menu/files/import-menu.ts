import { phrase } from '../../../domain/language/phrase.js';
import { ingredientsOf, type Menu, type MenuChange } from '../../../domain/menu/menu.js';
import { isSame } from '../../../domain/merge.js';
import { isRefused, refuse, type Refused } from '../../../domain/refusal.js';
import type { ImportOptions, ImportPlan } from '../../../importers/menu/plan-import.js';
import type { Edit, Edited } from '../../../store/menu/menus.js';
import { atMenu, CURRENCY_NEEDED, NO_CURRENCY, type MenuOwner } from '../menu-access.js';
import type { Context } from '../../context.js';
import { useCase } from '../../use-case.js';
import { editMenu } from '../edit-menu.js';
import type { Imported } from '../../../schemas/menu-files.js';
import { planInThread } from './threads.js';
import { toStore } from '../../../domain/language/stored.js';
import { organisationIn } from '../../../domain/organisations/organisation.js';

interface ImportRequest extends Pick<Edit, 'to'> {
  file: () => Promise<Buffer>;
  options: Omit<ImportOptions, 'currency'>;
}

const MAX_NAMED = 50;

export const importMenu = useCase(
  atMenu,
  async (
    { owner, by, t },
    context,
    { file, to, options }: ImportRequest,
  ): Promise<Imported | Refused> => {
    const { currency } = owner;
    if (currency === NO_CURRENCY) return CURRENCY_NEEDED;
    const bytes = await file();
    let plan: ImportPlan = { changes: [], skipped: [], columns: [], notes: [] };
    const edited = await editMenu(context, owner, {
      by,
      to,
      summary: toStore('Imported a file'),
      async changesFor(menu) {
        const planned = await planInThread({
          bytes,
          menu,
          options: { ...options, currency },
          language: t.language,
        });
        if (isRefused(planned)) return planned;
        plan = planned;
        return (await checkKitchen(context, owner, menu, plan.changes)) ?? plan.changes;
      },
    });
    if (isRefused(edited)) return edited;

    const changes = changesOf(edited);
    const dishes = changes.filter(({ kind }) => kind === 'dish');
    const created = dishes.filter(({ change }) => change === 'created').length;
    const unchanged = plan.changes.filter(({ kind }) => kind === 'dish').length - dishes.length;
    return { created, updated: dishes.length - created, unchanged, ...plan, changes, currency };
  },
);

/** Lists missing stations and ingredients together. `editMenu` would report one at a time. */
async function checkKitchen(
  { store }: Context,
  owner: MenuOwner,
  menu: Menu,
  changes: MenuChange[],
): Promise<Refused | undefined> {
  if (organisationIn(owner.id) !== null) return undefined;
  const stocked = await store.ingredients.pantry(owner.id);
  const stations = new Set<string>();
  const ingredients = new Set<string>();
  for (const { kind, id, value } of changes) {
    if (value === null || (kind !== 'dish' && kind !== 'group')) continue;
    for (const each of ingredientsOf(menu, value)) if (!stocked.has(each)) ingredients.add(each);
    if (kind === 'group' || menu.entries.dish.has(id)) continue;
    for (const each of [value.station ?? [], value.otherStations].flat()) stations.add(each);
  }
  for (const { id } of owner.stations) stations.delete(id);

  if (stations.size + ingredients.size === 0) return undefined;
  return refuse(
    'invalid_request',
    phrase(
      ingredients.size === 0
        ? 'The file needs stations ({stations}) that {location} does not have; add them first, or remove the columns that name them.'
        : stations.size === 0
          ? 'The file needs ingredients ({ingredients}) that {location} does not have; add them first, or remove the columns that name them.'
          : 'The file needs stations ({stations}) and ingredients ({ingredients}) that {location} does not have; add them first, or remove the columns that name them.',
      { stations: firstOf(stations), ingredients: firstOf(ingredients), location: owner.name },
    ),
  );
}

function firstOf(ids: Set<string>): string[] {
  return ids.size > MAX_NAMED ? [...ids].slice(0, MAX_NAMED).concat('…') : [...ids];
}

function changesOf({ before, changes }: Edited): Imported['changes'] {
  return changes.flatMap(({ kind, id, value }) => {
    if (value === null) return [];
    const old = before.entries[kind].get(id);
    const oldFields = new Map(Object.entries(old ?? value));
    return {
      kind,
      id,
      name: value.name,
      change: old ? 'updated' : 'created',
      fields: Object.entries(value).flatMap(([field, now]) =>
        isSame(now, oldFields.get(field)) ? [] : field,
      ),
      price: kind === 'dish' ? value.price : null,
      priceBefore: kind === 'dish' ? (before.entries.dish.get(id)?.price ?? null) : null,
    };
  });
}
