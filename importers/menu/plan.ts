import type { Phrase, Translate } from '../../domain/language/phrase.js';
import type { EntryKind, MenuChange } from '../../domain/menu/menu.js';
import { isProblem, type Problem } from '../table/problem.js';
import type { Row } from '../table/sheet.js';

/** Gathers what an import would change, and how it understood the file. */
export class Plan {
  /** One for each usable entry of the file, whether or not it differs from the menu's. */
  readonly changes: MenuChange[] = [];
  readonly skipped: (Place & Problem)[] = [];
  readonly columns: ColumnUse[] = [];
  readonly notes: Phrase[] = [];

  constructor(private readonly validate: Validate) {}

  /** Takes an entry if it is valid, and else skips the rows that it was made of. */
  propose(kind: EntryKind, entry: object, places: Place[]): void {
    const change = this.validate(kind, entry);
    if (isProblem(change)) this.skipAll(places, change);
    else this.changes.push(change);
  }

  skip({ row, sheet, name }: Place, { reason }: Problem): void {
    this.skipped.push({ row, sheet, ...(name && { name }), reason });
  }

  skipAll(places: Place[], problem: Problem): void {
    for (const place of places) this.skip(place, problem);
  }

  useTable(table: { sheetName?: string; legend(): ColumnUse[] }): void {
    this.columns.push(...table.legend().map((use) => ({ sheet: table.sheetName, ...use })));
  }

  hasRead(sheetName: string | undefined): boolean {
    return this.columns.some(({ sheet }) => sheet === sheetName);
  }
}

/** Holds an entry to the rules for one that is saved by itself. */
export type Validate = (kind: EntryKind, entry: object) => MenuChange | Problem;

export interface Place {
  row: number;
  /** Only in a workbook. */
  sheet?: string;
  /** Of the dish that the row is about. */
  name?: string;
}

export interface Skipped extends Place {
  reason: string;
}

export interface ColumnUse {
  sheet?: string;
  heading: string;
  /** Null for a column that was not read. */
  takenFor: string | null;
}

export function placeIn(table: { sheetName?: string }, row: Row): Place {
  return { row: row.number, sheet: table.sheetName };
}

/** For a report. A reason has no full stop, even where it is a refusal's whole sentence. */
export function worded(skipped: (Place & Problem)[], t: Translate): Skipped[] {
  return skipped.map(({ reason, ...place }) => {
    if (typeof reason === 'string') return { ...place, reason };
    const text = t(reason);
    return { ...place, reason: reason.key.endsWith('.') ? text.replace(/\.$/, '') : text };
  });
}
