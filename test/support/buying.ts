import { randomUUID } from 'node:crypto';
import { must } from './http.js';
import { restaurant } from './restaurant.js';
import { eventually } from './wait.js';

export const BOX = {
  ingredient: 'patty',
  code: 'P-10',
  pack: { name: 'box', amount: 10, measure: 'each' },
  packPrice: 1200,
};
export const BUTCHER = { name: 'The Butcher', email: 'orders@butcher.example', products: [BOX] };

export const keyed = (key = randomUUID()) => ({ 'idempotency-key': key });

/** A restaurant with ten patties, and a butcher who sells more. */
export async function buyer(terms = {}, settings = {}) {
  const grill = await restaurant({ dishes: {}, ...settings });
  const { path, admin } = grill;
  await must(admin.put(`${path}/suppliers/butcher`, { ...BUTCHER, ...terms }));
  const [clerk, manager] = [await grill.as('stock'), await grill.as('manager')];
  const pathOf = (order) => `${path}/purchase-orders/${order.id}`;
  const wish = (packs) => ({ supplier: 'butcher', lines: [{ ingredient: 'patty', packs }] });

  return {
    ...grill,
    clerk,
    manager,
    pathOf,
    wish,
    draft: (packs, more = {}) =>
      must(clerk.post(`${path}/purchase-orders`, { ...wish(packs), ...more }, keyed())),
    reorder: async () => (await must(clerk.post(`${path}/reorder`))).items,
    step: (order, name, body = {}, who = manager) => who.post(`${pathOf(order)}/${name}`, body),
    receive: (order, body = {}, key?) => clerk.post(`${pathOf(order)}/receipts`, body, keyed(key)),
    becomes: (order, shape) =>
      eventually(async () => expect(await must(clerk.get(pathOf(order)))).toMatchObject(shape)),
    expectCases: (kinds) =>
      eventually(async () =>
        expect((await grill.list('cases')).map(({ kind }) => kind)).toEqual(kinds),
      ),
    setLowAt: (lowAt) =>
      must(admin.put(`${path}/ingredients/patty`, { name: 'Patty', unit: 'each', lowAt })),
  };
}
