import { isOff, type EightySix } from '../menu/eighty-six.js';
import type { Order, OrderLine, ShortLine } from '../orders/order.js';
import type { Ingredient } from './ingredient.js';
import { needsOf, type Portion } from './recipe.js';
import { isStillToCook } from '../orders/status.js';

/**
 * Which dishes of which open orders cannot be made, by order id. What is lacking of an ingredient
 * falls on the latest orders, and never on food that has been started.
 */
export function findShortages(
  open: Order[],
  short: Ingredient[],
  eightySixes: EightySix[],
): Map<string, ShortLine[]> {
  const orders = open
    .filter(({ stock }) => stock === 'reserved')
    .sort((a, b) => b.createdAt - a.createdAt || b.number - a.number);
  const lacking = lackingOf(orders, short);
  const dishes = orders.flatMap((order) =>
    order.lines
      .filter(({ partOf }) => partOf === null)
      .reverse()
      .map((whole) => {
        const toCook = order.lines.filter(
          (line) => (line.partOf ?? line.id) === whole.id && isStillToCook(line),
        );
        return {
          orderId: order.id,
          whole,
          toCook,
          off: toCook.filter((line) => isEightySixed(line, eightySixes)),
        };
      }),
  );

  // 86ed dishes cannot be made anyway, and the stock that they free may cover the other orders.
  for (const { toCook, off } of dishes) if (off.length > 0) giveBack(lacking, needsOf(toCook), 1);
  const found = new Map<string, ShortLine[]>();
  for (const { orderId, whole, toCook, off } of dishes) {
    const line =
      off.length > 0
        ? { id: whole.id, quantity: whole.quantity, missing: off.map(({ id }) => id) }
        : takeUpLack(whole, toCook, lacking);
    if (line) found.set(orderId, [line, ...(found.get(orderId) ?? [])]);
  }
  return found;
}

/**
 * The ledger and the orders are written a moment apart, and in between either can show a lack that
 * is not there. Only what both show counts.
 */
function lackingOf(orders: Order[], short: Ingredient[]): Map<string, number> {
  const needed = needsOf(orders.flatMap(({ lines }) => lines));
  return new Map(
    short.map(({ id, onHand, reserved }) => {
      const ordered = needed.find(({ ingredient }) => ingredient === id)?.quantity ?? 0;
      return [id, Math.min(reserved, ordered) - onHand];
    }),
  );
}

/** Marks as short the fewest units of the line that cover the shortage, or else all of them. */
function takeUpLack(
  whole: OrderLine,
  toCook: OrderLine[],
  lacking: Map<string, number>,
): ShortLine | null {
  const lackOf = ({ ingredient }: Portion): number => Math.max(0, lacking.get(ingredient) ?? 0);
  const missing = toCook.filter(({ recipe }) => recipe.some((portion) => lackOf(portion) > 0));
  if (missing.length === 0) return null;
  const each = needsOf(toCook).map((need) => ({
    ...need,
    quantity: need.quantity / whole.quantity,
  }));
  const quantity = Math.min(
    whole.quantity,
    Math.max(...each.map((need) => Math.ceil(lackOf(need) / need.quantity))),
  );
  giveBack(lacking, each, quantity);
  return { id: whole.id, quantity, missing: missing.map(({ id }) => id) };
}

function giveBack(lacking: Map<string, number>, portions: Portion[], times: number): void {
  for (const { ingredient, quantity } of portions)
    lacking.set(ingredient, (lacking.get(ingredient) ?? 0) - quantity * times);
}

function isEightySixed(
  { item, options, ticketId, fireAt }: OrderLine,
  eightySixes: EightySix[],
): boolean {
  const inTheWay = eightySixes.filter(
    ({ keepOrders, until }) =>
      !keepOrders && (ticketId !== null || until === null || until > fireAt),
  );
  return isOff(inTheWay, 'item', item) || options.some(({ id }) => isOff(inTheWay, 'option', id));
}
