import { merge } from '../merge.js';
import type { Menu, MenuChange } from './menu.js';

export interface DraftedChange {
  change: MenuChange;
  /**
   * The live entry when the change was drafted: null if there was none. Missing in a draft of the
   * first release, whose change replaces the whole entry.
   */
  base?: MenuChange['value'];
}

export function drafted(live: Menu, changes: MenuChange[]): DraftedChange[] {
  return changes.map((change) => ({
    change,
    base: live.entries[change.kind].get(change.id) ?? null,
  }));
}

/** Merges only the draft's edited fields into the live menu. Entries deleted since stay deleted. */
export function changesOfDraft(live: Menu, draft: DraftedChange[]): MenuChange[] {
  return draft.flatMap(({ change, base }) => {
    if (!base || !change.value) return change;
    const present = live.entries[change.kind].get(change.id);
    return present ? ({ ...change, value: merge(base, change.value, present) } as MenuChange) : [];
  });
}
