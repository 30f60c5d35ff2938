import { restaurant } from '../../support/restaurant.js';
import { sharedDatabase } from '../../support/servers/servers.js';

const db = sharedDatabase();
const change = (name, filter, update) => db.collection(name).updateOne(filter, update);

async function oneDay() {
  const grill = await restaurant();
  const [sold, cancelled] = [await grill.place({ burger: 2 }), await grill.place({ burger: 1 })];
  await grill.place({ double: 1 });
  await (await grill.tablet()).signal(sold, 'hand_over');
  await grill.admin.post(`/v1/orders/${cancelled.id}/cancel`);
  await Promise.all([grill.settled(sold), grill.settled(cancelled)]);
  return { grill, sold: sold.id, cancelled: cancelled.id };
}

test.each([
  [
    'the provider captured less',
    'payment_mismatch',
    'Order 1: the provider captured $19.99, but the order says $20.00.',
    ({ sold }) => change('sandbox_payments', { orderId: sold }, { $set: { captured: 1999 } }),
  ],
  [
    'the provider has no such payment',
    'payment_mismatch',
    'Order 1: the provider captured $0.00',
    ({ sold }) => db.collection('sandbox_payments').deleteOne({ orderId: sold }),
  ],
  [
    'a cancelled order is still held',
    'payment_still_held',
    'Order 2: $10.00 is still held',
    ({ cancelled }) =>
      change('sandbox_payments', { orderId: cancelled }, { $set: { status: 'held' } }),
  ],
  [
    'a card was charged a second time',
    'payment_without_order',
    'The provider has $20.00',
    async ({ sold }) => {
      const payment = await db.collection('sandbox_payments').findOne({ orderId: sold });
      await db
        .collection('sandbox_payments')
        .insertOne({ ...payment, _id: `${sold}-again`, key: `${sold}-again` });
    },
  ],
  [
    'an order is gone',
    'payment_without_order',
    'belongs to no order',
    ({ sold }) => db.collection('orders').deleteOne({ _id: sold }),
  ],
  [
    "an order's subtotal was changed",
    'order_totals',
    'Order 1: its subtotal is $15.00',
    ({ sold }) => change('orders', { _id: sold }, { $set: { 'totals.subtotal': 1500 } }),
  ],
  [
    'the kitchen never had a ticket',
    'ticket_mismatch',
    'Order 1: its tickets are missing',
    ({ sold }) => db.collection('routings').deleteOne({ _id: sold }),
  ],
  [
    'a dish was on two tickets',
    'ticket_mismatch',
    'Order 1: Burger is on 2 tickets',
    ({ sold }) =>
      change(
        'routings',
        { _id: sold },
        { $push: { tickets: { id: 't2', station: 'fry', lineIds: ['l1'] } } },
      ),
  ],
  [
    'a sale is missing from the ledger',
    'stock_mismatch',
    'Order 1: it used 2 of patty, but the ledger took 0',
    ({ sold }) => db.collection('stock_movements').deleteOne({ orderId: sold, kind: 'sale' }),
  ],
  [
    'a balance was changed by hand',
    'stock_balance',
    'Patty shows 9 on hand, but its ledger sums to 8.',
    ({ grill }) => change('ingredients', { locationId: grill.id }, { $inc: { onHand: 1 } }),
  ],
])('a day that balanced does not once %s', async (_what, kind, words, tamper) => {
  const day = await oneDay();
  const check = async () => (await day.grill.admin.get(`${day.grill.path}/reconciliation`)).body;
  expect(await check()).toMatchObject({ balanced: true, orders: 3, problems: [] });

  await tamper(day);

  const { balanced, problems } = await check();
  expect(balanced).toBe(false);
  expect(problems).toContainEqual(
    expect.objectContaining({ kind, detail: expect.stringContaining(words) }),
  );
});
