import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { sharedDatabase } from '../../support/servers/servers.js';
import { connect } from '../../support/socket.js';
import { eventually } from '../../support/wait.js';

const db = sharedDatabase();
const soon = (ms) => new Date(Date.now() + ms).toISOString();
const pricesAt = async (place, path = 'menu') =>
  Object.fromEntries((await place.list(path)).map(({ id, price }) => [id, price]));

test('the menu has an ETag, which every kind of change makes stale at once', async () => {
  const grill = await restaurant({ patties: 2 });
  const tagOf = async () => (await grill.guest.get(`${grill.path}/menu`)).headers.get('etag');
  const statusWith = async (etag) =>
    (
      await grill.guest.get(`${grill.path}/menu`, {
        'if-none-match': etag,
      })
    ).status;
  const changes = [
    () => grill.admin.put(`${grill.path}/menu/items/fries`, { name: 'Fries', price: 400 }),
    () => grill.admin.put(`${grill.path}/86/items/fries`, {}),
    () => grill.checkOut({ burger: 1 }),
  ];

  for (const change of changes) {
    const etag = await tagOf();
    expect(await statusWith(etag)).toBe(304);
    await must(change());
    expect(await statusWith(etag)).toBe(200);
  }
});

test('open menus hear of an 86, of its end, and of a sell-out', async () => {
  const grill = await restaurant({ patties: 2 });
  const [cook, phone] = [await grill.as('kitchen'), await connect()];
  await phone.subscribe(`menu:${grill.id}`);

  await must(
    cook.put(`${grill.path}/86/items/fries`, { reason: 'The fryer is down', until: soon(4000) }),
  );
  await phone.next({ type: 'availability', item: 'fries', available: false });
  expect((await grill.checkOut({ fries: 1 })).body).toMatchObject({
    code: 'sold_out',
    detail: 'Fries is sold out.',
  });
  await phone.next({ type: 'availability', item: 'fries', available: true });
  await grill.place({ burger: 1 });

  await phone.next({ type: 'availability', item: 'double', available: false });
  await phone.next({
    type: 'option_availability',
    item: 'burger',
    option: 'extra-patty',
    available: false,
  });
  await eventually(async () => {
    const events = await db
      .collection('outbox')
      .find({ 'envelope.payload.locationId': grill.id, 'envelope.payload.item': 'fries' })
      .toArray();
    expect(events.map(({ envelope }) => envelope.payload.available)).toEqual([false, true]);
  });
});

test('an 86 lasts an hour unless told otherwise, and can be lifted', async () => {
  const grill = await restaurant({ timeZone: 'Asia/Tokyo' });
  const path = `${grill.path}/86/options/extra-patty`;
  const withExtra = () =>
    grill.checkOut([{ item: 'burger', quantity: 1, modifiers: ['extra-patty'] }]);

  const { at, until } = await must(grill.admin.put(path, {}));
  expect(Date.parse(until) - Date.parse(at)).toBe(3_600_000);
  expect((await must(grill.admin.put(path, { until: 'day' }))).until).toMatch(/T15:00:00/);
  await must(grill.admin.put(path, { until: 'lifted' }));
  expect(await grill.list('86')).toMatchObject([
    { kind: 'option', id: 'extra-patty', until: null },
  ]);
  expect((await withExtra()).status).toBe(409);

  await must(grill.admin.delete(path));
  expect((await withExtra()).status).toBe(201);
  expect((await grill.admin.put(`${grill.path}/86/items/pizza`, {})).status).toBe(404);
});

test('a draft is unseen until published, and an earlier version can be brought back', async () => {
  const grill = await restaurant();
  const menu = `${grill.path}/menu`;
  const before = await pricesAt(grill);
  await must(
    grill.admin.put(`${menu}/items/soup?draft=true`, {
      name: 'Soup',
      price: 600,
      category: 'Starters',
    }),
  );
  await must(grill.admin.delete(`${menu}/items/double?draft=true`));
  await must(grill.admin.put(`${menu}/items/fries`, { name: 'Fries', price: 375 }));

  expect(await pricesAt(grill)).toEqual({ ...before, fries: 375 });
  expect(await pricesAt(grill, 'menu/draft/preview')).toEqual({
    soup: 600,
    burger: 1000,
    fries: 375,
  });
  const { version, changes } = await must(grill.admin.post(`${menu}/draft/publish`));
  expect(changes.map(({ name, change }) => `${name} ${change}`).sort()).toEqual([
    'Double burger deleted',
    'Soup created',
    'Starters created',
  ]);
  expect(await pricesAt(grill)).toEqual({ soup: 600, burger: 1000, fries: 375 });
  expect((await must(grill.admin.get(`${menu}/draft`))).changes).toEqual([]);

  await must(grill.admin.post(`${menu}/versions/${version - 2}/restore`));
  expect(await pricesAt(grill)).toEqual(before);
  expect((await grill.list('menu/versions'))[0]).toMatchObject({
    version: version + 1,
    summary: `Went back to version ${version - 2}`,
  });
  expect(await grill.list('audit')).toContainEqual(
    expect.objectContaining({
      action: 'dish.saved',
      before: expect.objectContaining({ price: 375 }),
      after: expect.objectContaining({ price: 350 }),
    }),
  );
});

test('a draft is published at its set time, and not at one that was called off', async () => {
  const [grill, other] = [await restaurant(), await restaurant()];
  for (const [place, at] of [
    [other, soon(2000)],
    [grill, soon(4000)],
  ]) {
    await must(
      place.admin.put(`${place.path}/menu/items/fries?draft`, { name: 'Fries', price: 999 }),
    );
    expect(await must(place.admin.post(`${place.path}/menu/draft/schedule`, { at }))).toMatchObject(
      { publishAt: at },
    );
    if (place === other)
      await must(other.admin.post(`${other.path}/menu/draft/schedule`, { at: null }));
  }

  await eventually(async () => expect((await pricesAt(grill)).fries).toBe(999));
  expect((await pricesAt(other)).fries).toBe(350);
});

test('dishes that are saved at once all arrive, and a shared group in use cannot be deleted', async () => {
  const grill = await restaurant({ dishes: {} });
  const dips = `${grill.path}/menu/modifier-groups/dips`;
  await must(
    grill.admin.put(dips, {
      name: 'Dips',
      min: 0,
      max: 1,
      options: [{ id: 'mayo', name: 'Mayo', price: 50 }],
    }),
  );

  await Promise.all(
    Array.from({ length: 20 }, (_, n) =>
      must(
        grill.admin.put(`${grill.path}/menu/items/d${n}`, {
          name: `Dish ${n}`,
          price: 100,
          modifierGroups: [{ shared: 'dips' }],
        }),
      ),
    ),
  );

  expect(await grill.list('menu')).toEqual(
    Array(20).fill(
      expect.objectContaining({ modifierGroups: [expect.objectContaining({ name: 'Dips' })] }),
    ),
  );
  expect(await grill.admin.delete(dips)).toMatchObject({
    status: 409,
    body: { detail: expect.stringContaining('needs the shared modifier group') },
  });
  const bad = {
    name: 'Bad',
    price: 1,
    modifierGroups: [
      { id: 'g', name: 'G', min: 0, max: 1, options: [{ id: 'o', name: 'O', price: -1 }] },
    ],
  };
  expect((await grill.admin.put(`${grill.path}/menu/items/bad`, bad)).body.field).toBe(
    'modifierGroups.0.options.0.price',
  );
});

test('a menu is copied with its ingredients, by someone who manages both locations', async () => {
  const grill = await restaurant();
  const tokyo = await restaurant({
    currency: 'JPY',
    dishes: { fries: { name: 'Potato', price: 480 } },
  });
  await must(tokyo.admin.delete(`${tokyo.path}/ingredients/patty`));
  const copy = (who, more?) => who.post(`${tokyo.path}/menu/copy`, { from: grill.id, ...more });

  expect((await copy(await tokyo.as('manager'), { pricePercent: 150 })).status).toBe(403);
  expect((await copy(tokyo.admin)).body.field).toBe('pricePercent');
  await must(copy(tokyo.admin, { pricePercent: 150 }));

  expect(await pricesAt(tokyo)).toEqual({ burger: 1500, double: 2100, fries: 480 });
  expect(await tokyo.stock()).toMatchObject({ name: 'Patty', onHand: 0 });
});

describe('search', () => {
  let cafe;
  beforeAll(async () => {
    cafe = await restaurant({
      dishes: {
        brulee: {
          name: 'Crème brûlée',
          price: 700,
          category: 'Desserts',
          allergens: ['milk', 'eggs'],
          diets: ['vegetarian'],
        },
        sorbet: {
          name: 'Lemon sorbet',
          price: 500,
          category: 'Desserts',
          allergens: [],
          diets: ['vegan'],
        },
        tikka: {
          name: 'Chicken tikka',
          price: 1200,
          category: 'Mains',
          description: 'With lemon and jalapeño',
        },
      },
    });
  });

  test.each([
    ['q=creme brulee', ['brulee']],
    ['q=chikcen', ['tikka']],
    ['q=jalapeno', ['tikka']],
    ['q=lemon', ['sorbet', 'tikka']],
    ['q=sor', ['sorbet']],
    ['q=pizza', []],
    ['q=.*(', []],
    ['q=lemon&category=Mains', ['tikka']],
    ['diet=vegetarian&maxPrice=600', ['sorbet']],
    ['without=milk,peanuts', ['sorbet']],
  ])('%s finds %j', async (query, ids) => {
    expect((await cafe.list(`menu/search?${query}`)).map(({ id }) => id)).toEqual(ids);
  });

  test('an allergen that is misspelt is refused, not ignored', async () => {
    expect((await cafe.guest.get(`${cafe.path}/menu/search?without=peanut`)).body).toMatchObject({
      status: 400,
      field: 'without.0',
    });
  });
});

test('popular dishes come from completed orders, and leave out what is off', async () => {
  const grill = await restaurant();
  const sold = await grill.place({ fries: 3, burger: 2, double: 1 });
  await grill.place({ burger: 4 });
  expect(await grill.list('menu/popular')).toEqual([]);
  await (await grill.tablet()).signal(sold, 'hand_over');
  await grill.settled(sold);

  await must(grill.admin.put(`${grill.path}/86/items/double`, {}));

  expect((await grill.list('menu/popular')).map(({ id }) => id)).toEqual(['fries', 'burger']);
});

test('with fries 86ed, a meal with fries as its side is refused, and one with salad is taken', async () => {
  const dish = (name, more = {}) => ({ name, price: 500, station: 'fry', ...more });
  const options = ['fries', 'salad'].map((item) => ({
    id: `with-${item}`,
    name: item,
    price: 0,
    item,
  }));
  const meal = dish('Meal', {
    modifierGroups: [{ id: 'side', name: 'Side', min: 1, max: 1, options }],
  });
  const grill = await restaurant({ dishes: { fries: dish('Fries'), salad: dish('Salad'), meal } });
  const mealWith = (side) => grill.checkOut([{ item: 'meal', quantity: 1, modifiers: [side] }]);

  await must(grill.admin.put(`${grill.path}/86/items/fries`, {}));

  expect(await mealWith('with-fries')).toMatchObject({ status: 409, body: { code: 'sold_out' } });
  expect((await mealWith('with-salad')).status).toBe(201);
});
