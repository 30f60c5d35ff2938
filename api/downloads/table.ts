import { decimalsOf } from '../../domain/currency.js';

/** A plain string is Hotpass's own word, date or id. Whatever a user wrote is `text`. */
export type Cell = string | number | null | { text: string } | { decimal: string };

type Rows<Row> = Iterable<Row> | AsyncIterable<Row>;

/** Its rows are made as they are read, once. */
export interface Table {
  name: string;
  headings: string[];
  rows: Rows<Cell[]>;
  /** Another program imports it, so it gets no byte-order mark. */
  isForImport?: boolean;
}

/** Headings, each with how to fill its column. */
export type Columns<Row> = Record<
  string,
  (row: Row, money: (amount: number | null) => Cell) => Cell
>;

export function tableOf<Row>(
  name: string,
  rows: Rows<Row>,
  columns: Columns<NoInfer<Row>>,
  currency: string | ((row: Row) => string),
): Table {
  const fills = Object.values(columns);
  async function* cells(): AsyncGenerator<Cell[]> {
    for await (const row of rows) {
      const decimals = decimalsOf(typeof currency === 'string' ? currency : currency(row));
      const money = (amount: number | null): Cell =>
        amount === null ? null : { decimal: (amount / 10 ** decimals).toFixed(decimals) };
      yield fills.map((fill) => fill(row, money));
    }
  }
  return { name, headings: Object.keys(columns), rows: cells() };
}

export function text(written: string | null | undefined): Cell {
  return written ? { text: written } : null;
}

/** Enough rows for one write to be worth making, and few enough that orders never wait for it. */
const ROWS_AT_ONCE = 200;

export async function* batchesOf({ rows }: Table): AsyncGenerator<Cell[][]> {
  let batch: Cell[][] = [];
  for await (const row of rows) {
    if (batch.push(row) < ROWS_AT_ONCE) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
