import { phrase } from '../../domain/language/phrase.js';
import type { Refused } from '../../domain/refusal.js';
import type { Header } from './header.js';
import { quote, refuseRow, type Problem } from './problem.js';
import { fold, isFilled, textOf, type Cell, type Row, type Sheet } from './sheet.js';

const TOTAL =
  /^(?:(?:grand |sub-?)?total(?:s|e|es)?|totaux|total (?:general|geral)|sum|(?:gesamt)?summe|gesamt)\s*:?$/;
// A remark reads as a sentence or a label, which tells it from a dish whose price was forgotten.
const REMARK =
  /^[#*]|[:©]|\.$|^(?:generated|exported|printed|page \d|end of|\(?\d+ (?:rows|records))/i;

/** The rows under a header, with their cells found by what the columns mean. */
export class Table<Key extends string> {
  readonly sheetName: string | undefined;
  /** Without repeats of the header, and without the footer. */
  readonly rows: Row[];
  /** The totals and remarks that end a report, for an import that lists what it passed over. */
  readonly footer: Row[];

  constructor(
    sheet: Sheet,
    private readonly header: Header<Key>,
  ) {
    const body = sheet.rows.filter(
      (row) => row.number > header.row.number && !this.repeatsHeader(row),
    );
    const end = body.findLastIndex((row) => !isFooter(row)) + 1;
    this.sheetName = sheet.name;
    this.rows = body.slice(0, end);
    this.footer = body.slice(end);
  }

  get headerRow(): Row {
    return this.header.row;
  }

  has(column: Key): boolean {
    return this.header.positions.has(column);
  }

  heading(column: Key): string {
    return this.text(this.header.row, column);
  }

  cell(row: Row, column: Key): Cell {
    const position = this.header.positions.get(column)?.[0];
    return position === undefined ? '' : (row.cells[position] ?? '');
  }

  text(row: Row, column: Key): string {
    return textOf(this.cell(row, column));
  }

  /** For a column that stands several times: the row's cell under each of its headings. */
  parts(row: Row, column: Key): { heading: string; cell: Cell }[] {
    return (this.header.positions.get(column) ?? []).map((position) => ({
      heading: textOf(this.header.row.cells[position]),
      cell: row.cells[position] ?? '',
    }));
  }

  /** Every heading, with the column that it was taken for. */
  legend(): { heading: string; takenFor: Key | null }[] {
    const found = [...this.header.positions];
    return this.header.row.cells
      .map((cell, position) => ({
        heading: textOf(cell),
        takenFor: found.find(([, positions]) => positions.includes(position))?.[0] ?? null,
      }))
      .filter(({ heading }) => isFilled(heading));
  }

  get guessed(): Header<Key>['guessed'] {
    return this.header.guessed;
  }

  /** The columns that were taken for nothing, each with a cell for every row. */
  unread(): { heading: string; cells: string[] }[] {
    const taken = [...this.header.positions.values()].flat();
    return this.header.row.cells.flatMap((heading, position) =>
      taken.includes(position)
        ? []
        : {
            heading: textOf(heading),
            cells: this.rows.map(({ cells }) => textOf(cells[position])),
          },
    );
  }

  cells(column: Key): Cell[] {
    return this.rows.map((row) => this.cell(row, column));
  }

  /** An unquoted separator, as in `Naan,2,95`, shifts the cells and would pass for a price of 2. */
  checkWidth(row: Row): Problem | undefined {
    const extra = row.cells.slice(this.header.row.cells.length).find(isFilled);
    if (extra === undefined) return undefined;
    return {
      reason: phrase(
        '{cell} lies beyond the last heading; put quotes around a value that contains the separator, or give the column a heading',
        { cell: quote(textOf(extra)) },
      ),
    };
  }

  refuse(row: Row, problem: Problem): Refused {
    return refuseRow(row.number, problem, this.sheetName);
  }

  /** A block's own header may have the block's name, such as "Dairy", in place of one heading. */
  private repeatsHeader(row: Row): boolean {
    let [same, other] = [0, 0];
    for (const column of this.header.positions.keys()) {
      if (this.text(row, column).toLowerCase() === this.heading(column).toLowerCase()) same += 1;
      else if (++other > 1) return false;
    }
    return other === 0 || same > 1;
  }
}

export function isFooter(row: Row): boolean {
  const [first = '', ...others] = row.cells.filter(isFilled).map(textOf);
  return (others.length === 0 && REMARK.test(first)) || isTotal(row);
}

export function isTotal(row: Row): boolean {
  const [first = '', ...others] = row.cells.filter(isFilled).map(textOf);
  return TOTAL.test(fold(first)) && others.every((text) => !/\p{L}{4}/u.test(text));
}
