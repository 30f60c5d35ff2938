import { phrase } from '../../../domain/language/phrase.js';
import type { Menu } from '../../../domain/menu/menu.js';
import { isRefused, type Refused } from '../../../domain/refusal.js';
import { checkDishCount } from '../../fields.js';
import type { AmountOptions } from '../../table/amounts.js';
import { adviseMapping, type HeaderFinder, type Mapping } from '../../table/header.js';
import { quote } from '../../table/problem.js';
import { findTables } from '../../table/read-tables.js';
import { isFilled, textOf, type Sheet } from '../../table/sheet.js';
import type { Table } from '../../table/table.js';
import { priceReader } from '../prices.js';
import type { Plan } from '../plan.js';
import { categorise } from './categories.js';
import { dishFinder, type DishColumn, type DishTable } from './columns.js';
import { gatherDishes } from './gather.js';
import { GROUP_FINDER, readGroups, type ListedGroup } from './groups.js';
import { readLine, type Line } from './lines.js';
import { listDish, type ListedDish } from './listed-dish.js';
import { mergeDishes } from './merge-dishes.js';
import { mergeGroups } from './merge-groups.js';
import { SORT_ORDER_FINDER, sortDishes } from './sort-order.js';
import { isWording, mostly } from '../../table/cell-kinds.js';
import { columnNotes } from '../../table/column-notes.js';
import { unstack, UNSTACKED_HEADINGS } from './blocks.js';
import { tellNamesakesApart } from './namesakes.js';

interface Options extends AmountOptions {
  mapping?: Mapping<DishColumn>;
}

/** Reads another program's export or a typed menu, and lays it over the present menu. */
export function readMenuSheets(
  sheets: Sheet[],
  menu: Menu,
  options: Options,
  plan: Plan,
): Refused | undefined {
  const dishes = readDishes(sheets, options, plan);
  if (isRefused(dishes)) return dishes;

  const groups: ListedGroup[][] = [];
  for (const table of sideTables(sheets, GROUP_FINDER, plan)) {
    const read = readGroups(table, options, plan);
    if (isRefused(read)) return read;
    groups.push(read);
  }
  const sorted = sortDishes(dishes, sideTables(sheets, SORT_ORDER_FINDER, plan));
  mergeGroups(groups.flat(), menu, plan);
  mergeDishes(sorted, menu, plan);
  return undefined;
}

function readDishes(sheets: Sheet[], options: Options, plan: Plan): ListedDish[] | Refused {
  const flat = sheets.map((sheet) => unstack(sheet, plan) ?? sheet);
  const isUnstacked = flat.some((sheet) => !sheets.includes(sheet));
  // A choice of one block's heading says nothing about the others.
  const choices = Object.entries(options.mapping ?? {}).filter(
    ([, heading]) => !isUnstacked || ['', ...UNSTACKED_HEADINGS].includes(heading),
  );
  const tables = findTables(flat, dishFinder(Object.fromEntries(choices)));
  if (isRefused(tables)) return tables;

  const lines: Line[][] = [];
  for (const table of tables) {
    const readPrice = priceReader(table, options);
    if (isRefused(readPrice)) return readPrice;
    const misnamed = options.mapping?.name === undefined ? checkNames(table) : undefined;
    if (misnamed) return misnamed;

    plan.useTable(table);
    plan.notes.push(...columnNotes(table));
    const sheetCategory = tables.length > 1 ? table.sheetName : undefined;
    const rows = categorise(table, [...table.rows, ...table.footer], plan, sheetCategory);
    lines.push(rows.map((row) => readLine(table, row, readPrice)));
  }
  const dishes = gatherDishes(tellNamesakesApart(lines.flat(), plan), plan).flatMap(
    (each) => listDish(each, plan) ?? [],
  );
  return checkDishCount(dishes.length) ?? dishes;
}

/** "Item" heads a column of running numbers as often as one of names. */
function checkNames(table: DishTable): Refused | undefined {
  const names = table.cells('name').filter(isFilled).map(textOf);
  if (names.filter((name) => /\p{L}/u.test(name)).length * 2 >= names.length) return undefined;
  const column = quote(table.heading('name'));
  const likely = [
    ...table
      .unread()
      .filter(({ cells }) => mostly(isWording)(cells.filter(isFilled)))
      .map(({ heading }) => heading),
    table.heading('description'),
  ].find(isFilled);
  const reason = phrase(
    '{heading} holds numbers and not dish names; find the column that does, and {advice}',
    { heading: column, advice: adviseMapping('name', likely ?? 'HEADING') },
  );
  return table.refuse(table.headerRow, {
    reason,
    ...(likely && { guess: { column: 'name', heading: likely } }),
  });
}

/** Tables that a workbook may have beside its dishes. */
function sideTables<Key extends string>(
  sheets: Sheet[],
  finder: HeaderFinder<Key>,
  plan: Plan,
): Table<Key>[] {
  const unread = sheets.filter(({ name }) => !plan.hasRead(name));
  const tables = findTables(unread, finder);
  if (isRefused(tables)) return [];
  for (const table of tables) plan.useTable(table);
  return tables;
}
