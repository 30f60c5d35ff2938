import { randomUUID } from 'node:crypto';
import { MANAGER, portions } from '../../domain/fixtures.js';
import { openOwnStore } from '../../support/servers/servers.js';

let store;
beforeAll(async () => (store = await openOwnStore()));
afterAll(() => store.db.close());

async function larder(stock) {
  const id = randomUUID();
  const move = (ingredient, kind, quantity, more?) =>
    store.stockMovements.move(
      { locationId: id, id: ingredient, by: MANAGER, fingerprint: `${kind} ${quantity}`, ...more },
      { kind, quantity },
    );
  for (const [ingredient, quantity] of Object.entries(stock)) {
    await store.ingredients.describe(
      id,
      { id: ingredient, name: ingredient, unit: 'each' },
      MANAGER,
    );
    await move(ingredient, 'delivery', quantity);
  }
  const apply = (order, request) => store.reservations.apply(id, `${id}-${order}`, request);
  return {
    move,
    reserve: (order, needs) =>
      apply(order, { action: 'reserve', needs: portions(needs), isLate: false }),
    consume: (order) => apply(order, { action: 'consume' }),
    release: (order, cooked = {}) => apply(order, { action: 'release', cooked: portions(cooked) }),
    /** Also checks each balance against its ledger. */
    async stock() {
      const found = {};
      for await (const [ingredient, sum] of store.ingredients.balancesAndSums(id)) {
        const { onHand, reserved, wasted } = ingredient;
        expect(sum).toMatchObject({ onHand, reserved, wasted });
        found[ingredient.id] = [onHand, reserved, wasted];
      }
      return found;
    },
  };
}

test('300 orders at once, with deliveries among them, never take more than there is', async () => {
  const { reserve, move, stock } = await larder({ patty: 100, bun: 1000 });

  const [reservations] = await Promise.all([
    Promise.all(Array.from({ length: 300 }, (_, order) => reserve(order, { patty: 1, bun: 1 }))),
    Promise.all(Array.from({ length: 5 }, () => move('bun', 'delivery', 10))),
  ]);

  expect(reservations.filter(({ status }) => status === 'held')).toHaveLength(100);
  expect(await stock()).toEqual({ patty: [100, 100, 0], bun: [1050, 100, 0] });
});

test('a reservation is all or nothing', async () => {
  const { reserve, stock } = await larder({ patty: 5, bun: 1 });

  expect(await reserve('a', { patty: 2, bun: 2 })).toMatchObject({
    status: 'short',
    short: ['bun'],
  });
  expect(await stock()).toEqual({ patty: [5, 0, 0], bun: [1, 0, 0] });
});

test('each step counts once, whether it is repeated in one batch or in a later one', async () => {
  const { reserve, consume, release, stock } = await larder({ patty: 10 });
  const steps = [
    () => reserve('a', { patty: 2 }),
    () => reserve('b', { patty: 3 }),
    () => consume('a'),
    () => release('b', { patty: 1 }),
  ];

  for (const step of [...steps, ...steps]) await Promise.all([step(), step(), step()]);

  expect(await stock()).toEqual({ patty: [7, 0, 1] });
});

test('a reserve that arrives after its release takes nothing', async () => {
  const { reserve, release, stock } = await larder({ patty: 10 });
  await release('a');

  expect(await reserve('a', { patty: 2 })).toMatchObject({ status: 'released' });
  expect(await stock()).toEqual({ patty: [10, 0, 0] });
});

test('a count during service keeps the reservations', async () => {
  const { reserve, consume, move, stock } = await larder({ patty: 10 });
  await reserve('a', { patty: 4 });

  await move('patty', 'count', 6);
  await consume('a');

  expect(await stock()).toEqual({ patty: [2, 0, 0] });
});

test('a delivery that is sent twice under one key counts once', async () => {
  const { move, stock } = await larder({ patty: 0 });
  const deliver = (quantity) => move('patty', 'delivery', quantity, { idempotencyKey: 'one-key' });

  await Promise.all([deliver(5), deliver(5)]);

  expect(await deliver(6)).toMatchObject({ refusal: { code: 'idempotency_key_reused' } });
  expect(await stock()).toEqual({ patty: [5, 0, 0] });
});
