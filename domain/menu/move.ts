import { refuse, type Refused } from '../refusal.js';
import { categoriesInOrder, dishesInOrder, type Menu, type MenuChange } from './menu.js';

export interface Move {
  kind: 'dish' | 'category';
  id: string;
  /** Null for the last place. */
  before: string | null;
}

export function moveEntry(menu: Menu, move: Move): MenuChange[] | Refused {
  const category = menu.entries.dish.get(move.id)?.category;
  const moved =
    move.kind === 'dish'
      ? reordered(
          dishesInOrder(menu).filter((dish) => dish.category === category),
          move,
        )?.map((value): MenuChange => ({ kind: 'dish', id: value.id, value }))
      : reordered(categoriesInOrder(menu), move)?.map((value): MenuChange => ({
          kind: 'category',
          id: value.id,
          value,
        }));
  return moved ?? refuse('conflict', 'One of the two has been deleted, or is in another category.');
}

/** Reuses the existing position numbers, so that few entries change. */
function reordered<Entry extends { id: string; position: number }>(
  entries: Entry[],
  { id, before }: Move,
): Entry[] | null {
  const moved = entries.find((entry) => entry.id === id);
  const others = entries.filter((entry) => entry !== moved);
  const place = before === null ? others.length : others.findIndex((entry) => entry.id === before);
  if (!moved || place === -1) return null;

  let position = -1;
  return others.toSpliced(place, 0, moved).map((entry, index) => {
    position = Math.max(position + 1, entries[index]?.position ?? 0);
    return { ...entry, position };
  });
}
