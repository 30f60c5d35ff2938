import { MANAGER } from '../../domain/fixtures.js';
import { openOwnStore } from '../../support/servers/servers.js';

let store;
beforeAll(async () => (store = await openOwnStore()));
afterAll(() => store.db.close());

const order = (reference) => ({
  day: '2024-03-18',
  reference,
  lines: [{ name: '$Soup.hot', variant: null, quantity: 2, total: 900 }],
});

test('imports of the same orders at once store each once', async () => {
  const orders = Array.from({ length: 300 }, (_, number) => order(`${number}`));
  const save = () => store.pastSales.save({ id: 'bar', currency: 'EUR' }, [orders], MANAGER);
  await Promise.all([save(), save(), save(), save()]);

  const day = { from: '2024-03-18', to: '2024-03-18' };
  expect(await store.pastSales.days.totals('bar', day)).toEqual({
    orders: 300,
    items: 600,
    sales: 270_000,
  });
});

test('an import that is cut off shows no part of a day, and a repeat finishes it', async () => {
  const cafe = { id: 'cafe', currency: 'EUR' };
  const year = { from: '2024-01-01', to: '2024-12-31' };
  async function* batches(isCutOff) {
    yield [order('1'), order('2')];
    if (isCutOff) throw new Error('Cut off');
    yield [order('3')];
  }

  await expect(store.pastSales.save(cafe, batches(true), MANAGER)).rejects.toThrow('Cut off');
  expect(await store.pastSales.days.totals('cafe', year)).toEqual({
    orders: 0,
    items: 0,
    sales: 0,
  });

  expect(await store.pastSales.save(cafe, batches(false), MANAGER)).toEqual({
    added: 1,
    replaced: 0,
  });
  expect(await store.pastSales.days.totals('cafe', year)).toEqual({
    orders: 3,
    items: 6,
    sales: 2700,
  });
  expect(await store.pastSales.days.units('cafe', year)).toEqual([
    { name: '$Soup.hot', variant: null, quantity: 6, netSales: 2700 },
  ]);
});
