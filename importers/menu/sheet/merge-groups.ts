import { LIMITS } from '../../../domain/limits.js';
import { dishKey } from '../../../domain/menu/dish-key.js';
import { allGroupsOf, type Menu } from '../../../domain/menu/menu.js';
import { idMaker } from '../new-ids.js';
import type { Plan } from '../plan.js';
import type { ListedGroup } from './groups.js';
import { byNameOf, mergePrices } from './merge-prices.js';

/** A file's modifier groups become shared ones, and are known by their names. */
export function mergeGroups(listed: ListedGroup[], menu: Menu, plan: Plan): void {
  const shared = [...menu.entries.group.values()];
  const all = [...menu.entries.dish.values(), { modifierGroups: shared }].flatMap((owner) =>
    allGroupsOf(menu, owner),
  );
  // Any two groups may meet in one dish, where no id may stand twice.
  const newGroupId = idMaker(all.map(({ id }) => id));
  const newOptionId = idMaker(
    [...new Set(all)].flatMap(({ options }) => options.map(({ id }) => id)),
  );
  const byName = byNameOf(shared);

  for (const { places, name, min, max, options } of listed) {
    const present = byName.get(dishKey(name));
    const entry = {
      id: present?.id ?? newGroupId(name),
      name,
      min,
      max: Math.min(max ?? Math.max(options.length, min), LIMITS.optionsPerLine),
      options: mergePrices(options, present?.options ?? [], newOptionId),
    };
    plan.propose('group', entry, places);
  }
}
