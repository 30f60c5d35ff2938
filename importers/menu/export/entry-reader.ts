import { MAX_NESTING } from '../../../domain/menu/check-menu.js';
import type { GroupUse, Option, Variant } from '../../../domain/menu/menu.js';
import { isProblem, type Problem } from '../../table/problem.js';
import { isFilled, type Row } from '../../table/sheet.js';
import type { Table } from '../../table/table.js';
import { idMaker } from '../new-ids.js';
import { placeIn, type Place } from '../plan.js';
import type { PriceReader } from '../prices.js';
import { FIELDS, pathOf, type ExportColumn, type RowKind } from './layout.js';
import { readField } from './read-fields.js';
import { readText } from './text.js';

export interface EntryRow {
  row: Row;
  kind: RowKind;
  /** Empty in a row that a person added. */
  id: string;
  name: string;
  partOf: string;
}

export interface ReadEntry {
  entry: Record<string, unknown>;
  places: Place[];
  /** The first, if any of its rows has one. */
  problem?: Problem & Place;
}

/** What the menu has under the same id. It fills the fields whose columns were removed. */
interface Present {
  id: string;
  variants?: Variant[];
  modifierGroups?: GroupUse[];
  options?: Option[];
}

type PartList = Exclude<keyof Present, 'id'>;

// Not translated: an export's own words.
const GROUP_USES: RowKind[] = ['group', 'uses group'];
const PARTS: Partial<Record<RowKind, [PartList, RowKind[]][]>> = {
  dish: [
    ['variants', ['variant']],
    ['modifierGroups', GROUP_USES],
  ],
  group: [['options', ['option']]],
  'shared group': [['options', ['option']]],
  option: [['modifierGroups', GROUP_USES]],
};
// A dish, and then a group and an option for each level.
const MAX_PATH_STEPS = 1 + 2 * MAX_NESTING;

/** Puts an entry together from its row and the rows that are part of it. */
export class EntryReader {
  /** The parts that no entry has taken so far. */
  readonly loose: Set<EntryRow>;
  private readonly byPartOf = new Map<string, EntryRow[]>();

  constructor(
    private readonly table: Table<ExportColumn>,
    private readonly readPrice: PriceReader,
    parts: EntryRow[],
  ) {
    this.loose = new Set(parts);
    for (const part of parts.filter(({ partOf }) => partOf.split('/').length <= MAX_PATH_STEPS)) {
      const siblings = this.byPartOf.get(part.partOf) ?? [];
      siblings.push(part);
      this.byPartOf.set(part.partOf, siblings);
    }
  }

  read(source: EntryRow, present?: Present): ReadEntry {
    const { row, kind, id } = source;
    const place = placeIn(this.table, row);
    if (kind === 'uses group') return { entry: { shared: id }, places: [place] };

    const fields = FIELDS[kind]
      .filter((field) => this.table.has(field))
      .map(
        (field) => [field, readField(field, this.table.cell(row, field), this.readPrice)] as const,
      );
    const lists = (PARTS[kind] ?? []).map(
      ([list, kinds]) => [list, this.readParts(source, kinds, present?.[list])] as const,
    );
    const parts = lists.flatMap(([, read]) => read);
    const own = this.table.checkWidth(row) ?? fields.map(([, value]) => value).find(isProblem);
    return {
      entry: {
        ...present,
        id,
        ...Object.fromEntries(fields),
        ...Object.fromEntries(lists.map(([list, read]) => [list, read.map(({ entry }) => entry)])),
      },
      places: [place, ...parts.flatMap(({ places }) => places)],
      problem: own ? { ...place, ...own } : parts.find(({ problem }) => problem)?.problem,
    };
  }

  private readParts(
    owner: EntryRow,
    kinds: RowKind[],
    present: (Present | GroupUse)[] = [],
  ): ReadEntry[] {
    const path = pathOf(owner.kind, owner.id, owner.partOf);
    const parts = (this.byPartOf.get(path) ?? []).filter(
      (part) => kinds.includes(part.kind) && this.loose.delete(part),
    );
    const newId = idMaker(parts.map(({ id }) => id));
    const known = present.filter((each) => 'id' in each);
    return parts.map((part) => {
      const id = isFilled(part.id) ? part.id : newId(part.name);
      return this.read(
        { ...part, id },
        known.find((each) => each.id === id),
      );
    });
  }
}

/** Undefined if its first cell names no kind of entry. */
export function entryRowOf(table: Table<ExportColumn>, row: Row): EntryRow | undefined {
  const kind = table.text(row, 'kind').toLowerCase();
  const text = (column: ExportColumn): string => readText(table.text(row, column));
  return isRowKind(kind)
    ? { row, kind, id: text('id'), name: text('name'), partOf: text('partOf') }
    : undefined;
}

function isRowKind(text: string): text is RowKind {
  return Object.hasOwn(FIELDS, text);
}
