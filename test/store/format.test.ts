import { randomUUID } from 'node:crypto';
import { Format } from '../../store/mongo/format.js';
import { finishRotation, SETTLING_MS } from '../../store/mongo/rotation.js';
import { afterTest, cleanUp } from '../cli/local/machine.js';
import { openStore, ownDatabaseUri } from '../support/servers/servers.js';
import { documentsOf } from '../support/stored.js';

afterEach(cleanUp);

const [SPRING, SUMMER] = ['spring', 'summer'].map((id) => `${id}:${randomUUID()}`);

function emptyDatabase() {
  const MONGODB_URI = ownDatabaseUri();
  async function open(settings = {}) {
    const store = await openStore({ MONGODB_URI, ...settings });
    afterTest(() => store.db.close());
    return store;
  }
  return { open, everything: () => documentsOf({ MONGODB_URI }) };
}

test('processes that start at once on an empty database agree on one format and one fingerprint', async () => {
  const { open } = emptyDatabase();
  const stores = await Promise.all([open(), open(), open()]);

  expect(new Set(stores.map(({ db }) => db.fingerprint('+12025550101'))).size).toBe(1);
  expect(await new Format(stores[0].db).check()).toMatchObject({
    version: 1,
    keys: [{ id: 'secret' }],
  });
});

test('a wrong or missing key is refused at the start, by name', async () => {
  const { open } = emptyDatabase();
  await open();
  await open({ HOTPASS_ENCRYPTION_KEYS: SPRING });
  const HOTPASS_SECRET = randomUUID();

  await expect(open()).rejects.toThrow('needs the key "spring"');
  await expect(open({ HOTPASS_ENCRYPTION_KEYS: `spring:${randomUUID()}` })).rejects.toThrow(
    'The key "spring"',
  );
  await expect(open({ HOTPASS_ENCRYPTION_KEYS: SPRING, HOTPASS_SECRET })).rejects.toThrow(
    'HOTPASS_SECRET is not',
  );
  await open({
    HOTPASS_ENCRYPTION_KEYS: `${SPRING},secret:${process.env.TEST_SECRET}`,
    HOTPASS_SECRET,
  });
});

test('data that has lost its format record is refused', async () => {
  const { open } = emptyDatabase();
  const { db } = await open();
  await db.existingCollection('locations').set('cafe', { id: 'cafe' });
  await db.existingCollection('format').deleteMany({});

  await expect(open()).rejects.toThrow('no "format" collection');
});

test('after a rotation everything is read and found without the old key', async () => {
  const { open, everything } = emptyDatabase();
  const old = await open({ HOTPASS_ENCRYPTION_KEYS: `${SPRING},${SUMMER}` });
  const contact = { name: 'Ada', phone: '+12025550101' };
  const card = { id: 'card', accountId: 'ada', token: 'pm_kept', customer: 'cus_kept' };
  const hold = { key: 'hold', orderId: 'order-0', locationId: 'cafe', amount: 100 };
  const nextAction = { type: 'stripe', clientSecret: 'pi_kept' };
  const target = { endpoint: 'https://push.example/kept' };
  const hook = { url: 'https://till.example/kept', events: [], enabled: true };
  await old.db.transaction(async (session) => {
    for (let n = 0; n < 501; n++)
      await old.contacts.add(
        { contactId: `order-${n}`, locationId: 'cafe', createdAt: n },
        contact,
        session,
      );
  });
  await old.accounts.open({ email: 'kept@example.com', name: 'Ada' }, 'hash');
  await old.savedCards.add(card);
  await old.payments.record(
    hold,
    { status: 'action_needed', captured: 0, refunded: 0 },
    { nextAction },
  );
  await old.pushSubscriptions.add('order-0', target);
  await old.webhooks.save({ locationId: 'cafe', id: 'till' }, hook, { role: 'system' });
  await old.optOuts.add(old.optOuts.keyOfNumber(contact.phone));
  expect(await everything()).not.toMatch(/kept|2025550101/);

  const { db } = await open({ HOTPASS_ENCRYPTION_KEYS: `${SUMMER},${SPRING}` });
  expect(await finishRotation(db, Date.now())).toEqual([]);
  expect(await finishRotation(old.db, Date.now() + SETTLING_MS)).toEqual([]);
  expect(await finishRotation(db, Date.now() + SETTLING_MS)).toEqual(['spring']);

  expect(await everything()).not.toContain('spring');
  const store = await open({ HOTPASS_ENCRYPTION_KEYS: SUMMER, HOTPASS_SECRET: randomUUID() });
  expect(await store.contacts.find('cafe', ['025550101'], 1000)).toMatchObject(
    Array(501).fill({ contact }),
  );
  expect(await store.contacts.accountOf('kept@example.com')).toMatchObject({ name: 'Ada' });
  expect(await store.savedCards.get('card')).toEqual(card);
  expect(await store.payments.nextAction('hold')).toEqual(nextAction);
  expect(await store.pushSubscriptions.of('order-0')).toMatchObject([target]);
  expect(await store.webhooks.get('cafe', 'till')).toMatchObject({ url: hook.url });
  expect(await store.optOuts.has(store.optOuts.keyOfNumber(contact.phone))).toBe(true);
});
