import { buyer, keyed } from '../../support/buying.js';
import { must } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';

const move = (grill, body, who = grill.admin) =>
  must(who.post(`${grill.path}/ingredients/patty/movements`, body, keyed()));
const reverse = (grill, line) =>
  grill.admin.post(`${grill.path}/movements/${line.id}/reversal`, { reason: 'A typing error' });
const refusal = (words) => ({ status: 409, body: { detail: expect.stringContaining(words) } });

test('a delivery of 500 for 5 is reversed once, with its cost, and is no missing stock', async () => {
  const grill = await restaurant();
  await move(grill, { kind: 'delivery', quantity: 10, price: 1000 });
  await move(grill, { kind: 'delivery', quantity: 500, price: 500 });
  const [mistake] = await grill.list('movements');

  await Promise.all([must(reverse(grill, mistake)), must(reverse(grill, mistake))]);

  expect(await grill.stock()).toMatchObject({ onHand: 20, cost: { price: 1000, quantity: 10 } });
  const [undoing, undone] = await grill.list('movements');
  expect([undoing, undone]).toMatchObject([
    { kind: 'delivery', change: { onHand: -500 }, value: -500, reverses: mistake.id },
    { id: mistake.id, isReversed: true },
  ]);
  expect(await reverse(grill, undoing)).toMatchObject(refusal('Only a delivery or waste'));
  expect(await grill.problems()).toEqual([]);
});

test('waste is reversed, but not after a count has put it right, nor from another location', async () => {
  const [grill, other] = [await restaurant(), await restaurant()];
  for (const quantity of [1, 2]) await move(grill, { kind: 'waste', quantity });
  const [two, one] = await grill.list('movements');

  expect((await reverse(other, two)).status).toBe(404);
  expect(await must(reverse(grill, two))).toMatchObject({ onHand: 9, wasted: 1 });
  await move(grill, { kind: 'count', quantity: 10 });
  expect(await reverse(grill, one)).toMatchObject(refusal('has been counted since'));
});

test('an ingredient on a purchase order cannot be deleted, and one with a ledger keeps its unit', async () => {
  const grill = await buyer();
  const patty = `${grill.path}/ingredients/patty`;
  await move(grill, { kind: 'count', quantity: 0 });
  expect(await grill.admin.put(patty, { name: 'Patty', unit: 'g' })).toMatchObject(
    refusal('and its ledger is too'),
  );

  await grill.draft(2);

  expect(await grill.admin.delete(patty)).toMatchObject(refusal('from The Butcher'));
});

test('the audit log gives the reason, and is filtered by person and by day', async () => {
  const grill = await restaurant();
  await move(grill, { kind: 'waste', quantity: 1, reason: 'Dropped' }, await grill.as('stock'));
  const [entry] = await grill.list('audit?area=stock');

  expect(entry).toMatchObject({ reason: 'Dropped', after: [{ name: 'Patty', onHand: 9 }] });
  expect(await grill.list(`audit?by=${entry.by.id}&day=${entry.at.slice(0, 10)}`)).toEqual([entry]);
  expect(await grill.list('audit?day=2020-01-01')).toEqual([]);
});
