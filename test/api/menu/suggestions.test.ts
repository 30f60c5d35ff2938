import { serve, signUp } from '../../support/account.js';
import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { eventually } from '../../support/wait.js';

const dishes = {
  burger: { name: 'Burger', price: 1000, allergens: ['gluten'] },
  fries: { name: 'Fries', price: 350, allergens: [], diets: ['vegan'] },
  shake: { name: 'Shake', price: 450, allergens: ['milk'] },
  soup: { name: 'Soup', price: 500, allergens: [] },
};

const suggestions = (grill, query = '', caller = grill.guest) =>
  must(caller.get(`${grill.path}/suggestions?${query}`));

test('a location learns from its own completed orders, as they come', async () => {
  const [grill, rival] = [await restaurant({ dishes }), await restaurant({ dishes })];
  const goesWith = async (query) => (await suggestions(grill, `items=burger&${query}`)).goesWith;
  expect(await suggestions(grill, 'items=&diet=&without=')).toEqual({ goesWith: [], usual: [] });
  const cancelled = await grill.place({ burger: 1, soup: 1 });
  await must(grill.admin.post(`/v1/orders/${cancelled.id}/cancel`));
  await grill.place({ burger: 1, soup: 1 });

  await serve(grill, await grill.place({ burger: 1, shake: 1 }));
  await eventually(async () => expect(await goesWith('')).toEqual(['shake']));
  const more = [
    await grill.place({ burger: 1, fries: 1 }),
    await grill.place({ burger: 1, fries: 1 }),
  ];
  await serve(grill, ...more);
  await eventually(async () => expect(await goesWith('')).toEqual(['fries', 'shake']));

  expect(await goesWith('without=milk,eggs')).toEqual(['fries']);
  expect(await goesWith('diet=vegan')).toEqual(['fries']);
  expect((await suggestions(rival, 'items=burger')).goesWith).toEqual([]);
  await must(grill.admin.put(`${grill.path}/86/items/fries`, {}));
  expect(await goesWith('')).toEqual(['shake']);
});

test("the usual is from the account's own orders at that location", async () => {
  const [grill, rival, ada] = [
    await restaurant({ dishes }),
    await restaurant({ dishes }),
    await signUp(),
  ];
  await serve(
    grill,
    await ada.place(grill, { soup: 1 }),
    await ada.place(grill, { fries: 9, soup: 1 }),
    await grill.place({ burger: 1 }),
  );

  expect((await suggestions(grill, '', ada)).usual).toEqual(['soup', 'fries']);
  expect((await suggestions(grill, 'items=soup', ada)).usual).toEqual(['fries']);
  expect((await suggestions(grill)).usual).toEqual([]);
  expect((await suggestions(rival, '', ada)).usual).toEqual([]);
});

test.each([
  ['without=gravel', 'without.0'],
  [`items=${'a,'.repeat(201)}`, 'items'],
])('a bad query is refused, not ignored (%#)', async (query, field) => {
  const grill = await restaurant({ dishes });
  const { body } = await grill.guest.get(`${grill.path}/suggestions?${query}`);

  expect(body).toMatchObject({ code: 'invalid_request', field });
});
