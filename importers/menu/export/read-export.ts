import { phrase } from '../../../domain/language/phrase.js';
import { nextPosition, type EntryKind, type Menu } from '../../../domain/menu/menu.js';
import { isRefused, type Refused } from '../../../domain/refusal.js';
import { checkDishCount } from '../../fields.js';
import type { AmountOptions } from '../../table/amounts.js';
import { HeaderFinder } from '../../table/header.js';
import { quote } from '../../table/problem.js';
import { findTables } from '../../table/read-tables.js';
import type { Sheet } from '../../table/sheet.js';
import type { Table } from '../../table/table.js';
import { placeIn, type Plan } from '../plan.js';
import { priceReader } from '../prices.js';
import { EntryReader, entryRowOf, type EntryRow, type ReadEntry } from './entry-reader.js';
import { identifier } from './identify.js';
import { COLUMNS, FIELDS, type ExportColumn, type RowKind } from './layout.js';

const FINDER = new HeaderFinder(COLUMNS);
const MARK_FINDER = new HeaderFinder({ kind: COLUMNS.kind });
// Not translated: an export's own words.
const ENTRIES: [RowKind, EntryKind][] = [
  ['category', 'category'],
  ['shared group', 'group'],
  ['dish', 'dish'],
  ['price rule', 'priceRule'],
];

/** Reads what `writeExport` wrote, also after a person has edited, sorted or added to it. */
export function readExport(
  sheets: Sheet[],
  menu: Menu,
  options: AmountOptions,
  plan: Plan,
): Refused | undefined {
  const tables = findTables(sheets, FINDER);
  if (isRefused(tables)) return tables;
  const [table, another] = tables;
  if (another)
    return another.refuse(another.headerRow, {
      reason: phrase('this is a second menu; keep one sheet'),
    });
  const readPrice = priceReader(table, options);
  if (isRefused(readPrice)) return readPrice;

  plan.useTable(table);
  const rows = entryRowsOf(table, plan);
  const tooMany = checkDishCount(rows.filter(({ kind }) => kind === 'dish').length);
  if (tooMany) return tooMany;

  const parts = rows.filter((row) => !ENTRIES.some(([kind]) => kind === row.kind));
  const reader = new EntryReader(table, readPrice, parts);
  for (const [rowKind, kind] of ENTRIES) {
    const own = rows.filter((row) => row.kind === rowKind);
    const identify = identifier(kind, own, table, menu);
    const place = placer(kind, menu);
    const seen = new Set<string>();
    for (const row of own) {
      const id = identify(row);
      if (seen.size === seen.add(id).size) {
        plan.skip(placeIn(table, row.row), {
          reason: phrase('an earlier row is the {kind} {id} too; clear the id of a new one', {
            kind: rowKind,
            id: quote(id),
          }),
        });
      } else {
        propose(
          kind,
          place(id, reader.read({ ...row, id, partOf: '' }, menu.entries[kind].get(id))),
          plan,
        );
      }
    }
  }
  for (const { row, kind, partOf } of reader.loose) {
    plan.skip(placeIn(table, row), {
      reason: phrase('the file has no {parent} for this {kind} to be part of', {
        parent: quote(partOf),
        kind,
      }),
    });
  }
  return undefined;
}

export function isExport(sheet: Sheet): boolean {
  return MARK_FINDER.bestHeader(sheet.rows)?.matches === 1;
}

export function isExportHeading(text: string): boolean {
  return MARK_FINDER.isHeading(text);
}

function entryRowsOf(table: Table<ExportColumn>, plan: Plan): EntryRow[] {
  const reason = phrase('its first column must be one of: {kinds}', {
    kinds: Object.keys(FIELDS).join(', '),
  });
  return [...table.rows, ...table.footer].flatMap((row) => {
    const read = entryRowOf(table, row);
    if (!read) plan.skip(placeIn(table, row), { reason });
    return read ?? [];
  });
}

/** Without a position, a dish or category stays where it is, or comes last. */
function placer(kind: EntryKind, menu: Menu): (id: string, read: ReadEntry) => ReadEntry {
  if (kind !== 'dish' && kind !== 'category') return (_id, read) => read;
  const present = menu.entries[kind];
  let next = nextPosition(present);
  return (id, read) => {
    const position = read.entry.position ?? present.get(id)?.position ?? next;
    if (typeof position === 'number') next = Math.max(next, position + 1);
    return { ...read, entry: { ...read.entry, position } };
  };
}

/** An entry is taken whole or not at all: without the row at fault it would lose that part. */
function propose(kind: EntryKind, { entry, places, problem }: ReadEntry, plan: Plan): void {
  if (!problem) {
    plan.propose(kind, entry, places);
    return;
  }
  plan.skip(problem, problem);
  const others = places.filter(({ row }) => row !== problem.row);
  plan.skipAll(others, {
    reason: phrase('it belongs with row {row}, which cannot be used', { row: problem.row }),
  });
}
