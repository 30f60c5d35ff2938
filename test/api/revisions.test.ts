import { must } from '../support/http.js';
import { restaurant } from '../support/restaurant.js';

async function opened(grill, what) {
  const path = `${grill.path}/${what}`;
  const { body, headers } = await grill.admin.get(path);
  const save = (values, revision = headers.get('revision')) =>
    grill.admin.call('PUT', path, values, { 'if-revision': revision });
  return { body, save, read: () => must(grill.admin.get(path)) };
}

test('of five who save the same dish at once, one does and four are told', async () => {
  const { body, save, read } = await opened(await restaurant(), 'menu/items/fries');

  const answers = await Promise.all([1, 2, 3, 4, 5].map((price) => save({ ...body, price })));

  expect(answers.map((answer) => answer.body.code ?? 'saved').sort()).toEqual([
    ...Array(4).fill('changed_meanwhile'),
    'saved',
  ]);
  const winner = answers.find(({ status }) => status === 200);
  expect(await read()).toEqual(winner.body);
  await must(save({ ...body, price: 9 }, winner.headers.get('revision')));
});

test('a sale does not disturb whoever edits an ingredient or a promo code', async () => {
  const grill = await restaurant();
  const { save, read } = await opened(grill, 'ingredients/patty');
  await must(grill.admin.put(`${grill.path}/promotions/SAVE`, { percentOff: 10 }));
  const code = await opened(grill, 'promotions/SAVE');
  await grill.place({ burger: 1 }, { promoCode: 'SAVE' });

  await must(save({ name: 'Beef patty', unit: 'each' }));
  await must(code.save({ percentOff: 20 }));

  expect(await read()).toMatchObject({ name: 'Beef patty', reserved: 1 });
});

test('a save neither brings back what was deleted, nor creates over what exists', async () => {
  const grill = await restaurant();
  const { body, save } = await opened(grill, 'menu/items/fries');

  expect((await save(body, 'none')).body.code).toBe('changed_meanwhile');
  await must(grill.admin.delete(`${grill.path}/menu/items/fries`));
  expect((await save(body)).body.code).toBe('changed_meanwhile');
  expect((await save(body, 'none')).status).toBe(201);
});
