import {
  NOON,
  after,
  cancel,
  CARD,
  CASH,
  draft,
  MANAGER,
  payment,
  route,
  signal,
  stock,
} from '../domain/fixtures.js';
import { openStore, ownDatabaseUri } from '../support/servers/servers.js';

const DAY = '2027-03-01';

/** 25.00 that a cashier rang up under the first release, which wrote no `rulesVersion`. */
function releasedOrder(id, payments, ...commands) {
  const drafted = draft({ payments });
  const order = {
    ...drafted,
    id,
    rulesVersion: 1,
    tenders: drafted.tenders.map((tender) => ({ ...tender, isLater: false })),
    history: [{ ...drafted.history[0], by: MANAGER }],
  };
  const holds = payments[0].method === 'card' ? [payment('held')] : [];
  const { rulesVersion, ...written } = after(
    order,
    stock('reserved'),
    ...holds,
    { type: 'Place' },
    route(order),
    ...commands,
  );
  return { _id: id, ...written, version: 1 };
}

test('the migration posts what released orders and refunds moved, and a second run adds nothing', async () => {
  const settings = { MONGODB_URI: ownDatabaseUri() };
  const before = await openStore(settings);
  const data = before.db.client.db();
  await data
    .collection('orders')
    .insertMany([
      releasedOrder('card', [CARD], signal('hand_over'), payment('captured', { captured: 2500 })),
      releasedOrder('cash', [CASH], signal('hand_over'), payment('captured', { captured: 2500 })),
      releasedOrder('cancelled', [CASH], cancel()),
      releasedOrder('open', [CASH]),
    ]);
  const parts = [{ tenderId: 'p1', method: 'cash', amount: 400, status: 'succeeded' }];
  const refund = {
    id: 'r1',
    orderId: 'cash',
    locationId: 'soho',
    day: '2027-03-02',
    by: MANAGER,
    amount: 400,
    lines: [],
    parts,
    finishedAt: NOON,
  };
  await data.collection('refunds').insertOne(refund);

  for (let run = 0; run < 2; run++) {
    await data.collection('format').updateOne({}, { $unset: { migratedTo: '' } });
    await (await openStore(settings)).db.close();
  }

  const sumsOn = async (day) =>
    (await before.journal.sumsOfOrders('soho', { from: day, to: day }))
      .map(({ kind, account, amount }) => `${kind} ${account} ${amount}`)
      .sort();
  expect(await sumsOn(DAY)).toEqual([
    'payment cash:unassigned 7500',
    'payment guests -10000',
    'payment provider:sandbox 2500',
    'payment_returned cash:unassigned -2500',
    'payment_returned guests 2500',
    'sale guests 5000',
    'sale sales -5000',
  ]);
  expect(await sumsOn('2027-03-02')).toEqual(['refund cash:unassigned -400', 'refund refunds 400']);
  expect(await data.collection('format').findOne()).toMatchObject({ version: 1, migratedTo: 2 });
  await before.db.close();
});
