import { inEnglish, phrase, type Phrase, type Translate } from '../../domain/language/phrase.js';
import type { Menu, MenuChange } from '../../domain/menu/menu.js';
import { isRefused, type Refused } from '../../domain/refusal.js';
import type { AmountOptions } from '../table/amounts.js';
import type { Mapping } from '../table/header.js';
import { refuseSize } from '../table/limits.js';
import { quote, withHeadings } from '../table/problem.js';
import { readSheets } from '../table/read-sheets.js';
import { likeliestHeader } from '../table/read-tables.js';
import { isExport, isExportHeading, readExport } from './export/read-export.js';
import { Plan, worded, type Skipped, type Validate } from './plan.js';
import { dishFinder, type DishColumn } from './sheet/columns.js';
import { readMenuSheets } from './sheet/read-menu-sheets.js';

export interface ImportOptions extends AmountOptions {
  encoding?: string;
  mapping?: Mapping<DishColumn>;
}

export interface ImportPlan extends Pick<Plan, 'changes' | 'columns'> {
  skipped: Skipped[];
  notes: string[];
}

const MAX_ROWS = 100_000;
const FREE_DISHES_NAMED = 10;

/** Works out what a file would do to a menu. It never deletes an entry. */
export async function planImport(
  bytes: Uint8Array,
  menu: Menu,
  options: ImportOptions,
  validate: Validate,
  t: Translate = inEnglish,
): Promise<ImportPlan | Refused> {
  const finder = dishFinder(options.mapping);
  const sheets = await readSheets(bytes, {
    encoding: options.encoding,
    maxRows: MAX_ROWS,
    isHeading: (text) => finder.isHeading(text) || isExportHeading(text),
  });
  if (isRefused(sheets)) return sheets;
  if (sheets.reduce((total, { rows }) => total + rows.length, 0) > MAX_ROWS) {
    return refuseSize('rows', MAX_ROWS);
  }

  const plan = new Plan(validate);
  const read = sheets.some(isExport) ? readExport : readMenuSheets;
  const refused = read(sheets, menu, { ...options, t }, plan);
  if (refused && read === readExport) return refused;
  if (refused) return withHeadings(refused, likeliestHeader(sheets, dishFinder())?.row);

  const { changes, skipped, columns, notes } = plan;
  const names = sheets.map(({ name }) => name);
  const unread = names.filter((name) => !plan.hasRead(name));
  return {
    changes,
    skipped: worded(skipped, t).sort(
      (a, b) => names.indexOf(a.sheet) - names.indexOf(b.sheet) || a.row - b.row,
    ),
    columns,
    notes: [
      ...notes,
      ...noteFreeDishes(changes),
      ...unread.map((name = '') =>
        phrase('Sheet {sheet} has no dishes with prices, and is not read.', { sheet: quote(name) }),
      ),
    ].map((note) => t(note)),
  };
}

/** A till exports a price of 0 for what the cashier prices, such as Toast's "Open Food". */
function noteFreeDishes(changes: MenuChange[]): Phrase[] {
  const names = changes.flatMap((change) => {
    const dish = change.kind === 'dish' ? change.value : null;
    return dish?.price === 0 && !dish.hidden ? quote(dish.name) : [];
  });
  if (names.length === 0) return [];
  const more = names.length - FREE_DISHES_NAMED;
  return [
    phrase(
      more > 0
        ? 'Guests can order these at a price of 0, unless you price or hide them: {dishes} and {more} more.'
        : 'Guests can order these at a price of 0, unless you price or hide them: {dishes}.',
      { dishes: names.slice(0, FREE_DISHES_NAMED), more },
    ),
  ];
}
