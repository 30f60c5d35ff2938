import { must } from '../../support/http.js';
import { organisation } from '../../support/organisation.js';
import { SETTINGS } from '../../support/restaurant.js';
import { codeOf } from '../../support/till.js';
import { eventually } from '../../support/wait.js';

const SOUP = { name: 'Soup', price: 500, category: 'Starters', station: 'grill' };

async function chainOfTwo() {
  const chain = await organisation();
  const follower = { followsMasterMenu: true, dishes: { tea: { name: 'Tea', price: 200 } } };
  const [north, south] = [await chain.restaurant(follower), await chain.restaurant(follower)];
  const publish = async (id, dish) => {
    const path = `${chain.path}/menu/items/${id}`;
    await must(dish ? chain.owner.put(path, dish) : chain.owner.delete(path));
    return chain.followed();
  };
  return { ...chain, north, south, publish };
}

const onMenu = async ({ guest, path }) =>
  Object.fromEntries(
    (await must(guest.get(`${path}/menu`))).items.map(({ name, price, available }) => [
      name,
      available ? price : 'off',
    ]),
  );

test('changes and deletions reach each follower, which keeps its own prices, 86s and dishes', async () => {
  const { north, south, publish, owner, restaurant } = await chainOfTwo();
  const apart = await restaurant({ dishes: {} });
  await publish('soup', SOUP);
  await publish('pie', { name: 'Pie', price: 900 });
  await must(owner.put(`${north.path}/menu/overrides/soup`, { price: 500 }));
  await must(owner.put(`${north.path}/menu/overrides/pie`, { hidden: true }));
  await must(owner.put(`${south.path}/86/items/pie`, {}));

  await publish('soup', { ...SOUP, name: 'Leek soup', price: 600 });
  await publish('pie', { name: 'Pie', price: 950 });

  expect(await onMenu(north)).toEqual({ 'Leek soup': 500, Tea: 200 });
  expect(await onMenu(south)).toEqual({ 'Leek soup': 600, Pie: 'off', Tea: 200 });
  expect(await onMenu(apart)).toEqual({});
  expect((await north.place({ soup: 1 })).totals.total).toBe(500);
  await must(owner.delete(`${north.path}/menu/overrides/soup`));
  expect(await onMenu(north)).toMatchObject({ 'Leek soup': 600 });

  await publish('soup', null);
  expect([await onMenu(north), await onMenu(south)]).toEqual([
    { Tea: 200 },
    { Pie: 'off', Tea: 200 },
  ]);
});

test("a follower edits a master dish's price and station as any dish's, and nothing else of it", async () => {
  const { north, publish } = await chainOfTwo();
  await publish('soup', SOUP);
  const [manager, path] = [await north.as('manager'), `${north.path}/menu/items/soup`];
  const soup = await must(manager.get(path));

  await must(manager.put(path, { ...soup, price: 550, station: 'fry' }));
  await publish('soup', { ...SOUP, price: 700, allergens: ['celery'] });

  expect(await must(manager.get(path))).toMatchObject({
    price: 550,
    station: 'fry',
    allergens: ['celery'],
  });
  expect(await must(manager.get(`${north.path}/menu/overrides/soup`))).toEqual({ price: 550 });
  expect([
    await codeOf(manager.put(path, { ...soup, allergens: [] })),
    await codeOf(manager.delete(path)),
    await codeOf(manager.put(`${north.path}/menu/overrides/tea`, { price: 1 })),
  ]).toEqual(['409 conflict', '409 conflict', '404 not_found']);
  await must(manager.post(`${north.path}/menu/versions/1/restore`));
  expect(await onMenu(north)).toEqual({ Soup: 550, Tea: 200 });
});

test('a draft reaches nobody until its time, and an earlier version can be brought back', async () => {
  const { north, owner, path, publish, followed } = await chainOfTwo();
  await publish('soup', SOUP);
  await must(owner.put(`${path}/menu/items/soup?draft=true`, { ...SOUP, price: 800 }));
  expect(await onMenu(north)).toMatchObject({ Soup: 500 });

  await must(
    owner.post(`${path}/menu/draft/schedule`, { at: new Date(Date.now() + 1500).toISOString() }),
  );

  await eventually(async () => expect(await onMenu(north)).toMatchObject({ Soup: 800 }));
  await must(owner.post(`${path}/menu/versions/1/restore`));
  await followed();
  expect(await onMenu(north)).toMatchObject({ Soup: 500 });
});

test('it says where it could not, and why, and goes through once that is mended', async () => {
  const { north, south, owner, path, publish } = await chainOfTwo();
  await must(owner.put(`${north.path}/ingredients/leek`, { name: 'Leek', unit: 'g' }));
  await must(owner.put(`${south.path}/menu/items/pie`, { name: 'Our own pie', price: 700 }));
  const recipeOf = (ingredient) => [{ ingredient, quantity: 1 }];
  await publish('soup', { ...SOUP, recipe: recipeOf('leek') });
  await publish('pie', { name: 'Pie', price: 900 });

  const reached = await publish('stew', { name: 'Stew', price: 1100, recipe: recipeOf('beef') });

  const noBeef = 'There is no ingredient "beef", which Stew needs.';
  expect(reached[north.id]).toMatchObject({ status: 'partial', problems: [noBeef] });
  expect(reached[south.id].problems).toEqual([
    expect.stringContaining('same id as Our own pie'),
    noBeef,
  ]);
  expect((await must(owner.get(`${path}/ingredients`))).items).toMatchObject([
    { id: 'leek' },
    { id: 'patty' },
  ]);
  // South has a copy of the leek now, and none in stock.
  expect(await onMenu(south)).toEqual({ Soup: 'off', Tea: 200, 'Our own pie': 700 });

  await must(owner.put(`${north.path}/ingredients/beef`, { name: 'Beef', unit: 'g' }));
  await must(owner.post(`${path}/menu/followers/retry`));
  await eventually(async () => expect(await onMenu(south)).toMatchObject({ Stew: 'off' }));
});

test("a location's menu becomes the master, and a new follower has it at once", async () => {
  const chain = await organisation();
  const first = await chain.restaurant();
  await must(chain.owner.post(`${chain.path}/menu/copy`, { from: first.id }));
  await must(chain.owner.put(`${first.path}/menu/items/fries`, { name: 'Fries', price: 400 }));

  await must(chain.owner.put(first.path, { ...SETTINGS, followsMasterMenu: true }));
  const second = await chain.restaurant({ followsMasterMenu: true, dishes: {} });

  expect(await onMenu(first)).toEqual({ Burger: 1000, 'Double burger': 1400, Fries: 400 });
  expect(await onMenu(second)).toEqual({ Burger: 1000, 'Double burger': 1400, Fries: 350 });
  expect((await must(chain.owner.put(first.path, SETTINGS))).followsMasterMenu).toBe(true);
  expect(
    (await chain.owner.put(second.path, { ...SETTINGS, currency: 'EUR' })).body.detail,
  ).toContain('priced in USD');
});

test('a location that reopens has what was published while it was closed', async () => {
  const { north, owner, publish } = await chainOfTwo();
  await must(owner.delete(north.path));
  await publish('soup', SOUP);

  await must(owner.post(`${north.path}/reopen`));

  expect(await onMenu(north)).toEqual({ Soup: 500, Tea: 200 });
});
