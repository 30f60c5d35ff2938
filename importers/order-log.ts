import { LIMITS } from '../domain/limits.js';
import { isRefused, refuse, type Refused } from '../domain/refusal.js';
import { DISH_NAME, ORDER_DATE, ORDER_REFERENCE, QUANTITY } from './columns.js';
import { isRoundedBySpreadsheet, readDishName, readQuantity } from './fields.js';
import { dayReader } from './table/dates.js';
import { isProblem, quote, type Problem } from './table/problem.js';
import { readTables } from './table/read-tables.js';
import type { Row } from './table/sheet.js';
import type { Table } from './table/table.js';
import type { DateOrder } from './table/written-date.js';

export interface OrderLogOptions {
  encoding?: string;
  dateOrder?: DateOrder;
}

export interface OrderLog {
  orders: LoggedOrder[];
}

export interface LoggedOrder {
  /** Unique only together with the day: many tills number from 1 each morning. */
  reference: string;
  /** `YYYY-MM-DD`. */
  day: string;
  lines: LoggedLine[];
}

export interface LoggedLine {
  row: number;
  name: string;
  quantity: number;
}

const COLUMNS = {
  reference: ORDER_REFERENCE,
  day: ORDER_DATE,
  name: DISH_NAME,
  quantity: QUANTITY,
};

type LogTable = Table<keyof typeof COLUMNS>;

/** Reads past orders, a line a row, in order of first appearance. One bad row refuses the file. */
export async function readOrderLog(
  bytes: Uint8Array,
  { encoding, dateOrder }: OrderLogOptions = {},
): Promise<OrderLog | Refused> {
  const tables = await readTables(bytes, COLUMNS, { encoding });
  if (isRefused(tables)) return tables;

  // A second sheet may as well be a filtered copy as another month, and would then count twice.
  const [table, another] = tables;
  if (another) {
    const names = [table, another].map(({ sheetName = '' }) => quote(sheetName)).join(' and ');
    return refuse('invalid_request', `Sheets ${names} both hold orders; keep them on one sheet.`);
  }
  return gatherOrders(table, dateOrder);
}

function gatherOrders(table: LogTable, dateOrder?: DateOrder): OrderLog | Refused {
  const readDay = dayReader(table.cells('day'), dateOrder);
  const orders = new Map<string, LoggedOrder>();
  const latestDays = new Map<string, string>();
  let above: LoggedOrder | undefined;

  for (const row of table.rows) {
    const line = readLine(table, row);
    if (isProblem(line)) return table.refuse(row, line);

    // Some exports, and merged cells, give an order's number and date on its first row only.
    const date = table.cell(row, 'day');
    const reference = readReference(table.text(row, 'reference'), date === '' ? above : undefined);
    if (isProblem(reference)) return table.refuse(row, reference);
    const day = (date === '' ? latestDays.get(reference) : undefined) ?? readDay(date);
    if (isProblem(day)) return table.refuse(row, day);

    const key = `${day} ${reference}`;
    const order = orders.get(key) ?? { reference, day, lines: [] };
    if (order.lines.length === LIMITS.linesPerOrder) {
      const reason = `order ${quote(reference)} is past the limit of ${LIMITS.linesPerOrder} lines`;
      return table.refuse(row, { reason });
    }
    order.lines.push(line);
    orders.set(key, order);
    latestDays.set(reference, day);
    above = order;
  }
  return { orders: [...orders.values()] };
}

function readLine(table: LogTable, row: Row): LoggedLine | Problem {
  const tooWide = table.checkWidth(row);
  if (tooWide) return tooWide;
  const name = readDishName(table.text(row, 'name'));
  if (isProblem(name)) return name;
  const quantity = readQuantity(table.text(row, 'quantity'));
  return isProblem(quantity) ? quantity : { row: row.number, name, quantity };
}

function readReference(text: string, continued?: LoggedOrder): string | Problem {
  if (text === '') {
    return continued?.reference ?? { reason: 'the order number is missing; fill it in' };
  }
  if (!isRoundedBySpreadsheet(text)) return text;
  return {
    reason: `a spreadsheet has rounded the order number to ${quote(text)}; use the original export`,
  };
}
