import { randomUUID } from 'node:crypto';
import { serve, signUp } from '../../support/account.js';
import { client, must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { openStore, sharedDatabase } from '../../support/servers/servers.js';
import { eventually } from '../../support/wait.js';

const db = sharedDatabase();

/** One order served and one cancelled, with a mark in every text by or about the guest. */
async function regular() {
  const mark = randomUUID();
  const grill = await restaurant();
  await must(grill.admin.put(`${grill.path}/promotions/hello`, { percentOff: 10 }));
  const ada = await signUp({ email: `${mark}@example.com` });
  const lines = [{ item: 'burger', quantity: 2, note: `No onion for ${mark}` }];
  const more = { customer: { name: mark, email: ada.email }, note: `Ask for ${mark}` };
  const served = await ada.place(grill, lines, { ...more, promoCode: 'hello' });
  const cancelled = await ada.place(grill, lines, more);
  await must(grill.admin.post(`/v1/orders/${cancelled.id}/cancel`, { reason: `${mark} is ill` }));
  await serve(grill, served);
  await grill.settled(cancelled);
  await eventually(async () => {
    expect(JSON.stringify(await grill.list('notifications'))).toContain(`${mark} is ill`);
  });
  return { mark, grill, ada, served, cancelled };
}

async function collectionsWith(text: string) {
  const names = [];
  for (const collection of await db.collections()) {
    if (collection.collectionName.startsWith('images')) continue;
    const docs = await collection.find().toArray();
    if (JSON.stringify(docs).includes(text)) names.push(collection.collectionName);
  }
  return names.sort();
}

test('the export has the account, its orders, their contact details and their notifications', async () => {
  const { mark, grill, ada, served, cancelled } = await regular();
  await grill.place({ fries: 1 });

  const kept = await must(ada.get('/v1/account/export'));

  expect(kept).toMatchObject({
    account: ada.account,
    isComplete: true,
    orders: [
      { id: served.id, note: `Ask for ${mark}`, customer: { name: mark, email: ada.email } },
      { id: cancelled.id },
    ],
  });
  expect(kept.orders[1].notifications.at(-1).text).toContain(`${mark} is ill`);
  expect(JSON.stringify(kept)).not.toContain('scrypt');
});

test("erasing leaves none of the guest's words in the database, and the books as they were", async () => {
  const { mark, grill, ada, served, cancelled } = await regular();
  const other = await grill.place({ fries: 1 }, { note: 'Extra salt' });
  const books = () =>
    Promise.all(
      [
        `reports/sales?from=${served.day}&to=${served.day}`,
        'reconciliation',
        'promotions/hello',
      ].map((path) => must(grill.admin.get(`${grill.path}/${path}`))),
    );
  const before = await books();
  expect(await collectionsWith(mark)).toEqual(['notifications', 'orders']);
  const contacts = { _id: { $in: [ada.account.id, served.id, cancelled.id] } };
  expect(await db.collection('contacts').countDocuments(contacts)).toBe(3);

  expect((await ada.delete('/v1/account')).status).toBe(204);

  expect(await collectionsWith(mark)).toEqual([]);
  expect(await db.collection('contacts').countDocuments(contacts)).toBe(0);
  expect(await db.collection('promotion_uses').findOne({ _id: served.id })).toMatchObject({
    guestKeys: [],
  });
  expect(await books()).toEqual(before);
  expect(before).toMatchObject([{ orders: 1, sales: 1800 }, { balanced: true }, { uses: 1 }]);
  expect((await grill.read(other)).note).toBe('Extra salt');
  expect((await ada.get('/v1/account')).status).toBe(401);
  const again = await signUp({ email: ada.email });
  expect((await must(again.get('/v1/account/orders'))).items).toEqual([]);
});

test('an open order holds up the erasure, and what its workflow saves later brings nothing back', async () => {
  const [grill, ada] = [await restaurant(), await signUp()];
  const order = await ada.place(grill, { fries: 1 }, { note: 'Ask for Ada' });
  expect((await ada.delete('/v1/account')).body).toMatchObject({ status: 409, code: 'conflict' });
  expect((await must(ada.get(`/v1/orders/${order.id}/customer`))).name).toBe('A guest');

  await must(ada.post(`/v1/orders/${order.id}/cancel`));
  await grill.settled(order);
  const store = await openStore();
  const state = await store.orders.existing(order.id);
  await must(ada.delete('/v1/account'));
  await store.orders.save({ ...state, sequence: state.sequence + 1 });
  await store.db.close();

  expect(await grill.read(order)).not.toHaveProperty('note');
  expect((await client(order.accessToken).get(`/v1/orders/${order.id}/customer`)).status).toBe(404);
});
