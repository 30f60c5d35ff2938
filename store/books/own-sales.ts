import type { mongo } from 'mongoose';
import { LIMITS } from '../../domain/limits.js';
import type { OrderStatus, StoredOrder } from '../../domain/orders/order.js';
import { SOLD_STATUSES } from '../../domain/orders/status.js';
import type { BestSeller } from '../../domain/books/reports.js';
import type { Collection } from '../mongo/collection.js';
import type { Database } from '../mongo/database.js';
import type { Days } from '../mongo/days.js';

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

  bestSellers(locationId: string, days: Days): Promise<BestSeller[]> {
    const sums = {
      item: { $last: '$lines.item' },
      name: { $last: '$lines.name' },
      quantity: { $sum: '$lines.quantity' },
    };
    return this.orders.aggregate<BestSeller>([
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
    return this.orders.aggregate<SoldOnDay>([
      ...sold(locationId, days, statuses),
      { $unwind: '$lines' },
      { $group: { _id: choices, quantity: { $sum: '$lines.quantity' } } },
      { $limit: MAX_SOLD_ROWS },
      { $replaceWith: { $mergeObjects: ['$_id', { quantity: '$quantity' }] } },
    ]);
  }
}

function sold(locationId: string, { from, to }: Days, statuses = SOLD_STATUSES): mongo.Document[] {
  return [
    { $match: { locationId, day: { $gte: from, $lte: to }, status: { $in: statuses } } },
    // A round's dishes count on its check, and a load is no dish.
    { $match: { round: { $exists: false }, load: { $exists: false } } },
    { $set: { lines: { $filter: { input: '$lines', cond: { $not: '$$this.partOf' } } } } },
  ];
}
