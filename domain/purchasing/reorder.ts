import { addDays } from '../calendar.js';
import type { DayDemand, Demand } from '../stock/forecast/demand.js';
import { LIMITS } from '../limits.js';
import { sum } from '../money.js';
import { availableOf, type Ingredient, type Pantry } from '../stock/ingredient.js';
import type { Pack } from '../stock/units.js';
import { deliveryFrom, expectedDelivery } from './delivery-days.js';
import { PURCHASING_LIMITS } from './limits.js';
import { onOrder, type PurchaseOrder } from './purchase-order.js';
import { bestSources, sizeOf, type Source, type Supplier } from './supplier.js';

/** Demand that is normally distributed stays below this many deviations 19 times in 20. */
const SAFETY_DEVIATIONS = 1.65;

export interface Outlook {
  suppliers: Supplier[];
  pantry: Pantry<Ingredient>;
  /** From today on. */
  demand: Demand;
  now: number;
  timeZone: string;
}

/** Quantities are in the ingredient's recipe unit. */
export interface ReorderPoint extends Source {
  ingredient: Ingredient;
  onOrder: number;
  expectedOn: string;
  leadTimeDemand: number;
  safetyMargin: number;
  reorderPoint: number;
  orderUpTo: number;
  /** To order now. */
  packs: number;
}

/** One for each ingredient that some supplier sells. */
export function reorderPoints(outlook: Outlook, orders: PurchaseOrder[]): ReorderPoint[] {
  const { suppliers, pantry, demand, now, timeZone } = outlook;
  const coming = onOrder(orders);
  const sources = [...bestSources(suppliers, pantry).values()];

  return suppliers.flatMap((supplier) => {
    const { expectedOn, nextChance, lastsUntil } = horizonOf(supplier, now, timeZone);
    const own = sources.filter((source) => source.supplier === supplier);
    return own.flatMap(({ product }) => {
      const ingredient = pantry.get(product.ingredient);
      if (!ingredient) return [];
      const days = demand.byIngredient.get(ingredient.id) ?? [];
      const [lead, cycle] = [needBefore(nextChance, days), needBefore(lastsUntil, days)];
      const floor = ingredient.lowAt ?? 0;
      const reorderPoint = Math.max(lead.expected + lead.margin, floor);
      // Order well past the reorder point, or the next sale would trigger another order.
      const orderUpTo = Math.max(cycle.expected + cycle.margin, 2 * floor, reorderPoint + 1);

      const ordered = coming.get(ingredient.id) ?? 0;
      const position = availableOf(ingredient) + ordered;
      const isInUse = reorderPoint > 0 || ingredient.lowAt !== null || position < 0;
      const isLow = isInUse && position <= reorderPoint;
      return {
        supplier,
        product,
        ingredient,
        onOrder: ordered,
        expectedOn,
        leadTimeDemand: lead.expected,
        safetyMargin: lead.margin,
        reorderPoint,
        orderUpTo,
        packs: isLow ? packsFor(orderUpTo - position, product.pack) : 0,
      };
    });
  });
}

/**
 * How many days of demand `reorderPoints` may read. The 14 is for two deliveries, each of which may
 * wait a week for a delivery day.
 */
export function daysToForecast(suppliers: Supplier[]): number {
  return Math.max(0, ...suppliers.map(({ leadDays, coverDays }) => leadDays + coverDays)) + 14;
}

export function mostPacksOf(pack: Pack): number {
  return Math.min(PURCHASING_LIMITS.packsPerLine, Math.floor(LIMITS.stockQuantity / sizeOf(pack)));
}

/** To put an order off is safe only if the stock lasts until tomorrow's order would arrive. */
function horizonOf(
  supplier: Supplier,
  now: number,
  timeZone: string,
): Record<'expectedOn' | 'nextChance' | 'lastsUntil', string> {
  const { expectedOn, earliestOn } = expectedDelivery(supplier, now, timeZone);
  return {
    expectedOn,
    nextChance: deliveryFrom(supplier, addDays(earliestOn, 1)),
    lastsUntil: deliveryFrom(supplier, addDays(expectedOn, supplier.coverDays)),
  };
}

/** Days are taken to err independently, so their variances add up. */
function needBefore(end: string, demand: DayDemand[]): { expected: number; margin: number } {
  const days = demand.filter(({ day }) => day < end);
  const variance = sum(days.map(({ deviation }) => deviation ** 2));
  return {
    expected: Math.ceil(sum(days.map(({ expected }) => expected))),
    margin: Math.ceil(SAFETY_DEVIATIONS * Math.sqrt(variance)),
  };
}

function packsFor(quantity: number, pack: Pack): number {
  return Math.min(Math.ceil(quantity / sizeOf(pack)), mostPacksOf(pack));
}
