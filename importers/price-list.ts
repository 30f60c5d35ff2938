import { isCurrency } from '../domain/currency.js';
import { phrase, type Phrase } from '../domain/language/phrase.js';
import { dishKey } from '../domain/menu/dish-key.js';
import { isRefused, refuse, type Refused } from '../domain/refusal.js';
import { DISH_NAME, PRICE } from './columns.js';
import { checkDishCount, readDishName } from './fields.js';
import { amountReader, checkAmountHeading } from './table/amounts.js';
import { isProblem, quote, rowOf } from './table/problem.js';
import { readTables } from './table/read-tables.js';
import type { Table } from './table/table.js';

export interface PriceListOptions {
  currency: string;
  encoding?: string;
}

export interface PriceList {
  dishes: PricedDish[];
}

export interface PricedDish {
  name: string;
  /** In the currency's minor unit. */
  price: number;
}

const COLUMNS = { name: DISH_NAME, price: PRICE };

/** Reads every sheet that has dish names and prices. One unusable row refuses the file. */
export async function readPriceList(
  bytes: Uint8Array,
  { currency, encoding }: PriceListOptions,
): Promise<PriceList | Refused> {
  if (!isCurrency(currency)) {
    const detail = phrase('{currency} is not a currency code, such as GBP or USD.', {
      currency: quote(currency),
    });
    return refuse('invalid_request', detail, 'currency');
  }
  const tables = await readTables(bytes, COLUMNS, { encoding });
  if (isRefused(tables)) return tables;

  const dishes = new Map<string, ListedDish>();
  for (const table of tables) {
    const refused = addDishes(dishes, table, currency);
    if (refused) return refused;
  }
  return { dishes: [...dishes.values()].map(({ name, price }) => ({ name, price })) };
}

interface ListedDish extends PricedDish {
  place: Phrase | number;
}

function addDishes(
  dishes: Map<string, ListedDish>,
  table: Table<keyof typeof COLUMNS>,
  currency: string,
): Refused | undefined {
  const wrongUnit = checkAmountHeading(table.heading('price'), currency);
  if (wrongUnit) return table.refuse(table.headerRow, wrongUnit);
  const readAmount = amountReader(table.cells('price'), { currency });

  for (const row of table.rows) {
    const tooWide = table.checkWidth(row);
    if (tooWide) return table.refuse(row, tooWide);
    const name = readDishName(table.text(row, 'name'));
    if (isProblem(name)) return table.refuse(row, name);
    const price = readAmount(table.cell(row, 'price'));
    if (isProblem(price)) return table.refuse(row, price);

    const key = dishKey(name);
    const listed = dishes.get(key) ?? { name, price, place: rowOf(row.number, table.sheetName) };
    if (listed.price !== price) {
      const reason = phrase('{name} has another price in row {row}; rename or remove one', {
        name: quote(name),
        row: listed.place,
      });
      return table.refuse(row, { reason });
    }
    dishes.set(key, listed);
    const tooMany = checkDishCount(dishes.size);
    if (tooMany) return tooMany;
  }
  return undefined;
}
