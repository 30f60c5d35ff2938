import MiniSearch from 'minisearch';
import type { Menu } from '../../domain/menu/menu.js';
import { plain } from '../../domain/menu/slug.js';

/** A version's index lives as long as the version stays cached. */
const indexes = new WeakMap<Menu, MiniSearch>();

/** The ids of the dishes that have every word, the best first. It forgives typos and accents. */
export function searchMenu(menu: Menu, words: string): string[] {
  const index = indexes.get(menu) ?? indexOf(menu);
  indexes.set(menu, index);
  return index.search(words).map(({ id }) => String(id));
}

function indexOf(menu: Menu): MiniSearch {
  const index = new MiniSearch({
    fields: ['name', 'category', 'description'],
    processTerm: plain,
    searchOptions: {
      combineWith: 'AND',
      boost: { name: 4, category: 2 },
      prefix: true,
      // Two swapped letters count as an edit distance of two.
      fuzzy: ({ length }) => (length < 4 ? 0 : length < 6 ? 1 : 2),
    },
  });
  index.addAll([...menu.entries.dish.values()]);
  return index;
}
