import { phrase } from '../../../domain/language/phrase.js';
import { dishKey } from '../../../domain/menu/dish-key.js';
import { quote } from '../../table/problem.js';
import { fold, isFilled, textOf, type Row } from '../../table/sheet.js';
import type { Plan } from '../plan.js';
import { TILL_IDS, type DishTable } from './columns.js';

export interface CategorisedRow {
  row: Row;
  /** Undefined where the table says nothing of categories, and null where this row has none. */
  category: string | null | undefined;
}

const DECORATION = /^[\s*=#_~–—-]+|[\s*=#_~–—:-]+$/g;
const HEADING_CHARACTERS = 60;

/** Gives each row its category, and leaves out the rows that only head one. */
export function categorise(
  table: DishTable,
  rows: Row[],
  plan: Plan,
  sheetCategory?: string,
): CategorisedRow[] {
  if (rows.some((row) => isFilled(writtenCategory(table, row)))) return byColumn(table, rows);

  const headings = isFromTill(table) ? new Set() : headingRows(table, rows);
  let category = sheetCategory ?? (headings.size > 0 ? null : undefined);
  return rows.flatMap((row) => {
    if (!headings.has(row)) return { row, category };
    category = headingOf(row);
    plan.notes.push(
      phrase('Row {row} has no price, and is taken for the category {category}.', {
        row: row.number,
        category: quote(category),
      }),
    );
    return [];
  });
}

function byColumn(table: DishTable, rows: Row[]): CategorisedRow[] {
  const isHeading = (row: Row): boolean =>
    standsAlone(row) && isFilled(writtenCategory(table, row));
  const carriesDown = !isFromTill(table) && !repeatsCategories(table, rows);
  let above: string | null = null;
  return rows.flatMap((row) => {
    const written = writtenCategory(table, row);
    if (isFilled(written)) above = written;
    if (carriesDown && isHeading(row)) return [];
    return { row, category: carriesDown || isFilled(written) ? above : null };
  });
}

/** Square lists all of a dish's categories beside the one that it reports under, if any. */
function writtenCategory(table: DishTable, row: Row): string {
  const listed = table.text(row, 'categories');
  if (!table.has('category')) return listed;
  return table.text(row, 'category') || listed.replace(/,.*/s, '');
}

/** Whoever writes a category on every row means "none" by a blank, and not "as above". */
function repeatsCategories(table: DishTable, rows: Row[]): boolean {
  const named = rows.filter((row) => isFilled(table.text(row, 'name')));
  const written = named.map((row) => dishKey(writtenCategory(table, row)));
  return written.some((category, index) => isFilled(category) && category === written[index - 1]);
}

/**
 * A heading looks just like a dish whose price was forgotten, so it takes more to be believed: to
 * open the sheet and be followed by its like, or to stand out at the top or after a blank row.
 */
function headingRows(table: DishTable, rows: Row[]): Set<Row> {
  const candidates = rows.flatMap((row, index) => {
    const next = rows[index + 1];
    const dishBelow = next && !couldBeHeading(table, next) ? table.text(next, 'name') : '';
    if (!couldBeHeading(table, row) || !isFilled(dishBelow)) return [];
    const text = loneText(row);
    return {
      row,
      standsOut: text !== headingOf(row) || (isInCapitals(text) && !isInCapitals(dishBelow)),
      followsGap: row.number > (rows[index - 1]?.number ?? 0) + 1,
    };
  });
  const [first, second] = candidates;
  const opensSheet = first !== undefined && first.row === rows[0];
  const headings = candidates.filter(({ standsOut, followsGap }) => {
    if (!opensSheet) return standsOut && followsGap;
    return first.standsOut ? standsOut || followsGap : second !== undefined;
  });
  return new Set(headings.map(({ row }) => row));
}

function couldBeHeading(table: DishTable, row: Row): boolean {
  const isDetail = (['description', 'variant', 'price', 'modifierGroups'] as const).some((column) =>
    isFilled(table.text(row, column)),
  );
  return (
    standsAlone(row) &&
    !isDetail &&
    loneText(row).length <= HEADING_CHARACTERS &&
    /\p{L}/u.test(loneText(row))
  );
}

function standsAlone(row: Row): boolean {
  return row.cells.filter(isFilled).length === 1;
}

function loneText(row: Row): string {
  return textOf(row.cells.find(isFilled));
}

function headingOf(row: Row): string {
  return loneText(row).replace(DECORATION, '');
}

export function isInCapitals(text: string): boolean {
  return !/\p{Ll}/u.test(text);
}

function isFromTill(table: DishTable): boolean {
  return TILL_IDS.some((heading) => fold(heading) === fold(table.heading('id')));
}
