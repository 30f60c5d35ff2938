import { orderActivities } from '../../activities/orders/orders.js';
import { withUpcastArguments } from '../../activities/upcasts.js';
import { routed } from '../domain/fixtures.js';
import { openOwnStore } from '../support/servers/servers.js';

let store;
beforeAll(async () => (store = await openOwnStore()));
afterAll(() => store.db.close());

test.each(['orders', 'refunds', 'purchase_orders'])(
  'however %s are read, one that names no version of the rules has the first',
  async (name) => {
    const collection = store.db.existingCollection(name);
    await collection.insert([
      { _id: 'new', at: 2, rulesVersion: 2 },
      { _id: 'old', at: 1 },
    ]);
    const both = [
      { at: 2, rulesVersion: 2 },
      { at: 1, rulesVersion: 1 },
    ];

    expect([await collection.get('new'), await collection.get('old')]).toEqual(both);
    expect(await collection.getMany(['new', 'old'])).toEqual(both);
    expect(await collection.find({}, { limit: 2 })).toEqual(both);
    const page = await collection.page({}, { by: 'at', direction: -1 }, { limit: 2 });
    expect(page.items).toEqual(both);
  },
);

test("an old worker's state of an order is stored in today's shape", async () => {
  const { rulesVersion, ...old } = routed();
  const raw = store.db.client.db().collection('orders');
  await raw.insertOne({ _id: old.id, ...old, version: 1 });

  const { publishOrder } = withUpcastArguments(orderActivities({ store }));
  await publishOrder({ ...old, isVip: true, sequence: old.sequence + 1 });

  expect(await raw.findOne({ _id: old.id })).toMatchObject({ isVip: true, rulesVersion: 1 });
});
