import type { BasketLine } from '../../domain/menu/choose.js';
import { dishKey } from '../../domain/menu/dish-key.js';
import { readOrderLog, type LoggedOrder, type OrderLogOptions } from '../../importers/order-log.js';
import { readPriceList, type PricedDish } from '../../importers/price-list.js';
import { quote } from '../../importers/table/problem.js';
import { UserError } from '../../platform/user-error.js';
import { readFileWith } from '../read-file.js';

export interface PlanOptions extends OrderLogOptions {
  /** The file of prices. */
  menu: string;
  currency: string;
  day?: string;
  count?: number;
}

/** All that a replay will make, known to be sound before anything is made. */
export interface Plan {
  currency: string;
  dishes: PlannedDish[];
  orders: PlannedOrder[];
}

export interface PlannedDish extends PricedDish {
  id: string;
  /** How many are ordered in all. */
  units: number;
}

export interface PlannedOrder {
  reference: string;
  lines: BasketLine[];
}

export async function readPlan(ordersFile: string, options: PlanOptions): Promise<Plan> {
  const log = await readFileWith(ordersFile, (bytes) => readOrderLog(bytes, options));
  const prices = await readFileWith(options.menu, (bytes) => readPriceList(bytes, options));
  const dishes = new Map(
    prices.dishes.map((dish, index): [string, PlannedDish] => [
      dishKey(dish.name),
      { ...dish, id: `dish-${index + 1}`, units: 0 },
    ]),
  );

  const orders = select(log.orders, ordersFile, options).map(({ reference, lines }) => ({
    reference,
    lines: lines.map(({ row, name, quantity }) => {
      const dish = dishes.get(dishKey(name));
      if (!dish) {
        throw new UserError(
          `${ordersFile}: Row ${row}: ${quote(name)} has no price in ${options.menu}; add it there.`,
        );
      }
      dish.units += quantity;
      return { item: dish.id, quantity };
    }),
  }));
  const ordered = [...dishes.values()].filter((dish) => dish.units > 0);
  return { currency: options.currency, dishes: ordered, orders };
}

function select(orders: LoggedOrder[], file: string, { day, count }: PlanOptions): LoggedOrder[] {
  if (day === undefined) return orders.slice(0, count);
  const ofDay = orders.filter((order) => order.day === day);
  if (ofDay.length > 0) return ofDay.slice(0, count);

  const days = orders.map((order) => order.day).sort();
  const span = [days[0], days.at(-1)].join(' to ');
  throw new UserError(`${file} has no orders on ${day}; its days run from ${span}.`);
}
