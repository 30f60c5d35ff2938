import type { ClientSession } from 'mongoose';
import type { ImportedDay, ImportedOrder } from '../../domain/books/past-sales/past-sales.js';
import type { Location } from '../../domain/locations/location.js';
import { countImported } from '../../domain/books/roll-ups/count.js';
import { Tallies } from '../../domain/books/roll-ups/tally.js';
import type { Collection } from '../mongo/collection.js';
import type { StoredDay } from './past-sales-days.js';

export type StoredImport = ImportedOrder & { locationId: string };

const BY_DISH = {
  _id: { day: '$day', name: '$lines.name', variant: '$lines.variant' },
  orders: { $sum: { $toInt: { $eq: ['$position', 0] } } },
  quantity: { $sum: '$lines.quantity' },
  sales: { $sum: '$lines.total' },
  tax: { $sum: '$lines.tax' },
};

const BY_DAY = {
  _id: '$_id.day',
  orders: { $sum: '$orders' },
  items: { $sum: '$quantity' },
  sales: { $sum: '$sales' },
  dishes: {
    $push: {
      name: '$_id.name',
      variant: '$_id.variant',
      quantity: '$quantity',
      netSales: { $subtract: ['$sales', '$tax'] },
    },
  },
};

/** Everything is sorted, so that the same orders give the very same sums. */
export async function sumDays(
  orders: Collection<StoredImport>,
  { id: locationId, currency }: Pick<Location, 'id' | 'currency'>,
  days: string[],
  session: ClientSession,
): Promise<StoredDay[]> {
  const match = { $match: { locationId, day: { $in: days } } };
  const sums = await orders.aggregate<Omit<ImportedDay, 'day' | 'currency'> & { _id: string }>(
    [
      match,
      { $unwind: { path: '$lines', includeArrayIndex: 'position' } },
      { $group: BY_DISH },
      { $sort: { _id: 1 } },
      { $group: BY_DAY },
      { $sort: { _id: 1 } },
    ],
    { session },
  );
  const each = orders.aggregateEach<Pick<ImportedOrder, 'day' | 'time' | 'lines'>>(
    [
      match,
      {
        $project: {
          day: 1,
          time: 1,
          'lines.total': 1,
          'lines.tax': 1,
          sales: { $sum: '$lines.total' },
        },
      },
      { $sort: { sales: 1, time: 1, _id: 1 } },
    ],
    { session },
  );

  const tallies = new Tallies();
  for await (const order of each) countImported(order, tallies.on(order.day));
  return sums.map(({ _id: day, dishes, ...totals }) => {
    const counts = tallies.on(day).addTotals(totals).counts();
    return { locationId, day, currency, ...totals, dishes, counts };
  });
}
