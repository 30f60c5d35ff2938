import type { PipelineStage } from 'mongoose';
import type { SalesTotals } from '../domain/history/history.js';
import { LIMITS } from '../domain/limits.js';
import type { OrderStatus, StoredOrder } from '../domain/order/order.js';
import { SOLD_STATUSES } from '../domain/order/status.js';
import type { BestSeller } from '../domain/reports.js';
import type { Collection } from './collection.js';
import type { Database } from './database.js';

/** Both ends are included. */
export interface Days {
  from: string;
  to: string;
}

export interface SoldOnDay {
  day: string;
  item: string;
  variant: string | null;
  options: string[];
  quantity: number;
}

const MAX_SOLD_ROWS = 200_000;

/** Sums over the orders that Hotpass took itself. A meal counts as one dish, and its parts not at all. */
export class OwnSales {
  private readonly orders: Collection<StoredOrder>;

  constructor(db: Database) {
    this.orders = db.existingCollection('orders');
  }

  async totals(locationId: string, days: Days): Promise<SalesTotals & { tips: number }> {
    const sums = {
      orders: { $sum: 1 },
      items: { $sum: { $sum: '$lines.quantity' } },
      sales: { $sum: { $subtract: ['$totals.total', '$totals.tip'] } },
      tips: { $sum: '$totals.tip' },
    };
    const [totals] = await this.orders.model.aggregate<SalesTotals & { tips: number }>([
      ...sold(locationId, days),
      { $group: { _id: null, ...sums } },
      { $unset: '_id' },
    ]);
    return totals ?? { orders: 0, items: 0, sales: 0, tips: 0 };
  }

  bestSellers(locationId: string, days: Days): Promise<BestSeller[]> {
    const sums = {
      item: { $last: '$lines.item' },
      name: { $last: '$lines.name' },
      quantity: { $sum: '$lines.quantity' },
    };
    return this.orders.model.aggregate<BestSeller>([
      ...sold(locationId, days),
      { $unwind: '$lines' },
      { $group: { _id: '$lines.item', ...sums } },
      { $sort: { quantity: -1, name: 1 } },
      { $limit: LIMITS.dishesPerLocation },
    ]);
  }

  byChoices(locationId: string, days: Days, statuses?: OrderStatus[]): Promise<SoldOnDay[]> {
    const choices = {
      day: '$day',
      item: '$lines.item',
      variant: { $ifNull: ['$lines.variant.id', null] },
      options: '$lines.options.id',
    };
    return this.orders.model.aggregate<SoldOnDay>([
      ...sold(locationId, days, statuses),
      { $unwind: '$lines' },
      { $group: { _id: choices, quantity: { $sum: '$lines.quantity' } } },
      { $limit: MAX_SOLD_ROWS },
      { $replaceWith: { $mergeObjects: ['$_id', { quantity: '$quantity' }] } },
    ]);
  }
}

function sold(locationId: string, { from, to }: Days, statuses = SOLD_STATUSES): PipelineStage[] {
  return [
    { $match: { locationId, day: { $gte: from, $lte: to }, status: { $in: statuses } } },
    { $set: { lines: { $filter: { input: '$lines', cond: { $not: '$$this.partOf' } } } } },
  ];
}
