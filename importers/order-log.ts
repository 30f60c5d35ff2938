import { phrase } from '../domain/language/phrase.js';
import { LIMITS } from '../domain/limits.js';
import { isRefused, refuse, type Refused } from '../domain/refusal.js';
import { DISH_NAME, ORDER_DATE, ORDER_REFERENCE, QUANTITY } from './columns.js';
import { isRoundedBySpreadsheet, readDishName, readQuantity } from './fields.js';
import { dayReader } from './table/dates.js';
import { isProblem, quote, type Problem } from './table/problem.js';
import { readTables } from './table/read-tables.js';
import type { Cell, Row } from './table/sheet.js';
import type { Table } from './table/table.js';
import type { DateOrder } from './table/written-date.js';

export interface OrderLogOptions {
  encoding?: string;
  dateOrder?: DateOrder;
}

export interface OrderLog {
  orders: LoggedOrder[];
}

export interface OrderKey {
  /** Unique only together with the day: many tills number from 1 each morning. */
  reference: string;
  /** `YYYY-MM-DD`. */
  day: string;
}

export interface LoggedOrder extends OrderKey {
  lines: LoggedLine[];
}

export interface LoggedLine {
  row: number;
  name: string;
  quantity: number;
}

const ORDERS_REMEMBERED = 100_000;

export const LOG_COLUMNS = {
  reference: ORDER_REFERENCE,
  day: ORDER_DATE,
  name: DISH_NAME,
  quantity: QUANTITY,
};

type LogTable = Pick<
  Table<keyof typeof LOG_COLUMNS>,
  'rows' | 'cell' | 'cells' | 'text' | 'checkWidth' | 'refuse'
>;

/** Reads past orders, a line a row, in order of first appearance. One bad row refuses the file. */
export async function readOrderLog(
  bytes: Uint8Array,
  { encoding, dateOrder }: OrderLogOptions = {},
): Promise<OrderLog | Refused> {
  const tables = await readTables(bytes, LOG_COLUMNS, { encoding });
  if (isRefused(tables)) return tables;

  const [table, another] = tables;
  return another ? refuseSecondSheet(table, another) : gatherOrders(table, dateOrder);
}

/** A second sheet may as well be a filtered copy as another month, and would then count twice. */
export function refuseSecondSheet(...tables: { sheetName: string | undefined }[]): Refused {
  const [first, second] = tables.map(({ sheetName = '' }) => quote(sheetName));
  return refuse(
    'invalid_request',
    phrase('Sheets {first} and {second} both hold orders; keep them on one sheet.', {
      first,
      second,
    }),
  );
}

function gatherOrders(table: LogTable, dateOrder?: DateOrder): OrderLog | Refused {
  const orderOf = orderReader(dayReader(table.cells('day'), dateOrder));
  const orders = new Map<string, LoggedOrder>();

  for (const row of table.rows) {
    const line = readLine(table, row);
    if (isProblem(line)) return table.refuse(row, line);
    const known = orderOf(table, row);
    if (isProblem(known)) return table.refuse(row, known);

    const key = `${known.day} ${known.reference}`;
    const order = orders.get(key) ?? { ...known, lines: [] };
    if (order.lines.length === LIMITS.linesPerOrder) return table.refuse(row, tooManyLines(order));
    order.lines.push(line);
    orders.set(key, order);
  }
  return { orders: [...orders.values()] };
}

/** Gives a reader of which order each row belongs to. It must see the rows in their order. */
export function orderReader(
  readDay: (cell: Cell) => string | Problem,
): (table: LogTable, row: Row) => OrderKey | Problem {
  const latestDays = new Map<string, string>();
  let above: OrderKey | undefined;

  return (table, row) => {
    // Some exports, and merged cells, give an order's number and date on its first row only.
    const date = table.cell(row, 'day');
    const reference = readReference(table.text(row, 'reference'), date === '' ? above : undefined);
    above = undefined;
    if (isProblem(reference)) return reference;
    const day = (date === '' ? latestDays.get(reference) : undefined) ?? readDay(date);
    // The rest of an order with a bad date must not join an earlier day's of the same number.
    latestDays.delete(reference);
    if (isProblem(day)) return day;

    if (latestDays.size === ORDERS_REMEMBERED) forgetOlderHalf(latestDays);
    latestDays.set(reference, day);
    above = { reference, day };
    return above;
  };
}

function forgetOlderHalf(map: Map<string, string>): void {
  for (const key of [...map.keys()].slice(0, map.size / 2)) map.delete(key);
}

export function tooManyLines({ reference }: OrderKey): Problem {
  return {
    reason: phrase('order {number} is past the limit of {limit} lines', {
      number: quote(reference),
      limit: LIMITS.linesPerOrder,
    }),
  };
}

export function readLine(
  table: LogTable,
  row: Row,
  written = table.text(row, 'quantity'),
): LoggedLine | Problem {
  const tooWide = table.checkWidth(row);
  if (tooWide) return tooWide;
  const name = readDishName(table.text(row, 'name'));
  if (isProblem(name)) return name;
  const quantity = readQuantity(written);
  return isProblem(quantity) ? quantity : { row: row.number, name, quantity };
}

function readReference(text: string, continued?: OrderKey): string | Problem {
  if (text === '') {
    return continued?.reference ?? { reason: phrase('the order number is missing; fill it in') };
  }
  if (text.length > LIMITS.nameCharacters) {
    return {
      reason: phrase('the order number {number} is past the limit of {limit} characters', {
        number: quote(text),
        limit: LIMITS.nameCharacters,
      }),
    };
  }
  if (!isRoundedBySpreadsheet(text)) return text;
  return {
    reason: phrase(
      'a spreadsheet has rounded the order number to {number}; use the original export',
      { number: quote(text) },
    ),
  };
}
