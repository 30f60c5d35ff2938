import { dishKey } from '../../../domain/menu/dish-key.js';
import type { ListedPrice } from './listed-dish.js';

interface Priced {
  id: string;
  name: string;
  price: number;
}

/**
 * The variants or options of a file. One that the menu has by that name keeps its id and all else,
 * since carts and 86es name it.
 */
export function mergePrices(
  listed: ListedPrice[],
  present: Priced[],
  newId: (name: string) => string,
): Priced[] {
  const byName = byNameOf(present);
  return listed.flatMap(({ name, price }) => {
    const known = byName.get(dishKey(name));
    if (price === null) return known ?? [];
    return { ...known, id: known?.id ?? newId(name), name, price };
  });
}

export function byNameOf<Entry extends { name: string }>(
  entries: Iterable<Entry>,
): Map<string, Entry> {
  return new Map(Array.from(entries, (entry) => [dishKey(entry.name), entry]));
}
