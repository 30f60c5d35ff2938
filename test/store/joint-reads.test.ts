import { openOwnStore } from '../support/servers/servers.js';

let db, dishes, sent;
beforeAll(async () => {
  ({ db } = await openOwnStore('&monitorCommands=true'));
  dishes = db.collection('test_dishes');
  await dishes.insert([1, 2, 3].map((price) => ({ _id: `dish-${price}`, price })));
  db.client.on('commandStarted', ({ commandName }) => sent.push(commandName));
});
beforeEach(() => void (sent = []));
afterAll(() => db.close());

const readAll = () =>
  Promise.all([
    dishes.get('dish-1'),
    dishes.get('unknown'),
    dishes.get(undefined),
    dishes.find({ price: { $gt: 0 } }, { limit: 2, sort: { price: -1 } }),
    db.collection('test_missing').get('dish-1'),
  ]);

test('reads that are joined take one round trip, and give what they give alone', async () => {
  const joined = await db.jointReads.together(readAll);

  expect(sent).toEqual(['aggregate']);
  expect(joined).toEqual([{ price: 1 }, null, null, [{ price: 3 }, { price: 2 }], null]);
  expect(await readAll()).toEqual(joined);
});

test('a read in a transaction is not joined, so it sees what the transaction wrote', async () => {
  const found = await db.transaction(async (session) => {
    await dishes.set('special', { price: -1 }, session);
    return db.jointReads.together(() => dishes.get('special', session));
  });

  expect(found).toEqual({ price: -1 });
});

test('a failure reaches every read', async () => {
  const results = await db.jointReads.together(() =>
    Promise.allSettled([dishes.get('dish-1'), dishes.find({ $nonsense: 1 }, { limit: 1 })]),
  );

  expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
});
