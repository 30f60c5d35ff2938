import { randomUUID } from 'node:crypto';
import { client, must, SHARED, tokenFor } from './http.js';
import { connect } from './socket.js';
import { eventually } from './wait.js';

const patties = (quantity: number) => [{ ingredient: 'patty', quantity }];

const DISHES = {
  burger: {
    name: 'Burger',
    price: 1000,
    station: 'grill',
    recipe: patties(1),
    modifierGroups: [
      {
        id: 'extras',
        name: 'Extras',
        min: 0,
        max: 2,
        options: [{ id: 'extra-patty', name: 'Extra patty', price: 300, recipe: patties(1) }],
      },
    ],
  },
  double: { name: 'Double burger', price: 1400, station: 'grill', recipe: patties(2) },
  fries: { name: 'Fries', price: 350, station: 'fry' },
};

export const SETTINGS = {
  name: 'The Test Grill',
  currency: 'USD',
  timeZone: 'UTC',
  stations: [
    { id: 'grill', name: 'Grill' },
    { id: 'fry', name: 'Fryer' },
  ],
};

export const card = (token: string, amount?: number) => ({ method: 'card', token, amount });

/** A checkout's body, from such as `{ burger: 2 }` or from whole lines. */
export function purchase(dishes, more = {}) {
  const lines = Array.isArray(dishes)
    ? dishes
    : Object.entries(dishes).map(([item, quantity]) => ({ item, quantity }));
  return {
    type: 'pickup',
    lines,
    customer: { name: 'A guest' },
    payments: [card('sandbox_ok')],
    ...more,
  };
}

/** A location of its own for one test, made and used through the public API. */
export async function restaurant({
  patties = 10,
  dishes = DISHES,
  site = SHARED,
  ...settings
} = {}) {
  const id = `test-${randomUUID()}`;
  const path = `/v1/locations/${id}`;
  const admin = client(await tokenFor('admin', [], site), site);
  const guest = client(undefined, site);
  await must(admin.put(path, { ...SETTINGS, ...settings }));
  await must(admin.put(`${path}/ingredients/patty`, { name: 'Patty', unit: 'each' }));
  await must(
    admin.post(`${path}/ingredients/patty/movements`, { kind: 'delivery', quantity: patties }),
  );
  for (const [item, dish] of Object.entries(dishes))
    await must(admin.put(`${path}/menu/items/${item}`, dish));

  const checkOut = (dishes, more = {}, key = randomUUID()) =>
    guest.post(`${path}/orders`, purchase(dishes, more), { 'idempotency-key': key });
  const read = (order) => must(admin.get(`/v1/orders/${order.id}`));
  const becomes = (order, shape) =>
    eventually(async () => {
      const now = await read(order);
      expect(now).toMatchObject(shape);
      return now;
    });

  return {
    id,
    path,
    admin,
    guest,
    checkOut,
    read,
    becomes,
    as: async (role: string) => client(await tokenFor(role, [id], site), site),
    place: (dishes, more = {}) => must(checkOut(dishes, more)),
    settled: (order) => becomes(order, { settledAt: expect.any(String) }),
    stock: (ingredient = 'patty') => must(admin.get(`${path}/ingredients/${ingredient}`)),
    list: async (what: string) => (await must(admin.get(`${path}/${what}`))).items,
    async everyOrder() {
      const orders = [];
      for (let cursor = ''; cursor !== null;) {
        const page = await must(admin.get(`${path}/orders?limit=100&cursor=${cursor}`));
        orders.push(...page.items);
        cursor = page.nextCursor;
      }
      return orders;
    },
    problems: async () => (await must(admin.get(`${path}/reconciliation`))).problems,
    async tablet(role = 'kitchen') {
      const tablet = await connect(site);
      await tablet.subscribe(`kitchen:${id}`, await tokenFor(role, [id], site));
      return tablet;
    },
  };
}
