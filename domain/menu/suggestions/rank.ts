/** The ids of an order's dishes, each once. */
export type PastOrder = readonly string[];

/** How many recent orders are used for ranking. More predict no better, as tastes change. */
export const ORDERS_REMEMBERED = 5_000;

/**
 * Regulars order nearly the same again, so a few close matches must outvote many loose ones.
 * Measured with bench/suggestions.mjs, on earlier days than it reports.
 */
const SHARPNESS = 8;

/**
 * Dishes that are not in the basket, the likeliest first. Each past order votes for its dishes,
 * and its vote grows with its cosine similarity to the basket.
 */
export function goesWith(orders: PastOrder[], basket: ReadonlySet<string>): string[] {
  if (basket.size === 0) return mostOrdered(orders);
  const ranked = elect(orders, (order) => {
    const shared = order.reduce((count, dish) => count + Number(basket.has(dish)), 0);
    return (shared / Math.sqrt(order.length * basket.size)) ** SHARPNESS;
  });
  return ranked.filter((dish) => !basket.has(dish));
}

/** Ranks by the number of orders with the dish, so that forty in one order count once. */
export function mostOrdered(orders: PastOrder[]): string[] {
  return elect(orders, () => 1);
}

/** A tie goes to the dish that comes first in `orders`. */
function elect(orders: PastOrder[], voteOf: (order: PastOrder) => number): string[] {
  const votes = new Map<string, number>();
  for (const order of orders) {
    const vote = voteOf(order);
    if (vote > 0) for (const dish of order) votes.set(dish, (votes.get(dish) ?? 0) + vote);
  }
  return [...votes].sort(([, a], [, b]) => b - a).map(([dish]) => dish);
}
