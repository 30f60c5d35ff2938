import { nameKey } from '../../../domain/menu/dish-key.js';
import type { EntryKind, Menu } from '../../../domain/menu/menu.js';
import { isFilled } from '../../table/sheet.js';
import type { Table } from '../../table/table.js';
import { idMaker } from '../new-ids.js';
import type { EntryRow } from './entry-reader.js';
import type { ExportColumn } from './layout.js';
import { readText } from './text.js';

/** Gives a finder of the id that each of these rows has, or is to get, on the menu. */
export function identifier(
  kind: EntryKind,
  rows: EntryRow[],
  table: Table<ExportColumn>,
  menu: Menu,
): (row: EntryRow) => string {
  const present = menu.entries[kind];
  const newId = idMaker([...present.keys(), ...rows.map(({ id }) => id)]);
  // Dishes and price rules know a category by its exact name, so that counts for more than its id.
  const isCategory = kind === 'category';
  const keyOf = (entry: { name: string; category?: string | null }): string =>
    isCategory ? entry.name : nameKey(entry);
  const ids = new Map([...present.values()].map((entry) => [keyOf(entry), entry.id]));

  return ({ row, id, name }) => {
    if (isFilled(id) && !isCategory) return id;
    const key = keyOf({ name, category: readText(table.text(row, 'category')) });
    const found = ids.get(key) ?? (isFilled(id) && !present.has(id) ? id : newId(name));
    ids.set(key, found);
    return found;
  };
}
