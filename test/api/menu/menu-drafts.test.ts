import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';

const sizes = (small, large) => [
  { id: 'small', name: 'Small', price: small },
  { id: 'large', name: 'Large', price: large },
];
const DISHES = {
  soup: { name: 'Soup', price: 500, category: 'Starters' },
  salad: {
    name: 'Salad',
    price: 600,
    category: 'Starters',
    allergens: [],
    variants: sizes(600, 800),
  },
  bread: { name: 'Bread', price: 200, category: 'Starters' },
};

test('a draft changes only the fields that it changed, and brings no deleted dish back', async () => {
  const { admin, path, list } = await restaurant({ dishes: DISHES });
  const save = (id, change, query = '') =>
    must(admin.put(`${path}/menu/items/${id}${query}`, { ...DISHES[id], ...change }));
  await save('salad', { position: 0, variants: sizes(650, 800) }, '?draft');
  await save('bread', { price: 250 }, '?draft');
  await save('salad', { allergens: ['tree_nuts'], variants: sizes(600, 900) });
  await must(admin.delete(`${path}/menu/items/bread`));

  const { version, changes } = await must(admin.post(`${path}/menu/draft/publish`));

  expect(await list('menu')).toMatchObject([
    { id: 'salad', allergens: ['tree_nuts'], variants: sizes(650, 900) },
    { id: 'soup' },
  ]);
  expect(changes).toMatchObject([
    { before: { variants: sizes(600, 900) }, after: { variants: sizes(650, 900) } },
  ]);
  const restore = await must(
    admin.post(`${path}/menu/versions/${version - 3}/restore?dryRun=true`),
  );
  expect(restore.changes).toContainEqual(
    expect.objectContaining({
      id: 'salad',
      before: expect.objectContaining({ allergens: ['tree_nuts'] }),
    }),
  );
  expect(await list('menu')).toHaveLength(2);
});

test("a category's promo codes follow it to its new name", async () => {
  const { admin, path, list, place } = await restaurant({ dishes: DISHES });
  await must(admin.put(`${path}/promotions/half`, { percentOff: 50, categories: ['Starters'] }));
  const [{ id }] = await list('menu/categories');

  await must(admin.put(`${path}/menu/categories/${id}`, { name: 'Small plates' }));

  expect((await place({ soup: 1 }, { promoCode: 'HALF' })).totals.total).toBe(250);
});
