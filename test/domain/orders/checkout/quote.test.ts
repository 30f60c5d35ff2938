import { quote } from '../../../../domain/orders/checkout/quote.js';
import { MINUTE } from '../../../../domain/time.js';
import { asAnswered, NOON, shop } from '../../fixtures.js';

const one = (item, ...modifiers) => ({ item, quantity: 1, modifiers });
const quoted = (at, ...lines) => asAnswered(quote(shop(at), { type: 'pickup', lines }));

test("a basket is priced with the location's tax and the guest's tip", () => {
  const at = shop({ tax: { percent: 10, included: false } });
  const { totals } = quote(at, { type: 'dine_in', lines: [one('burger'), one('fries')], tip: 200 });
  expect(totals).toEqual({ subtotal: 1500, discount: 0, fees: 0, tax: 150, tip: 200, total: 1850 });
});

test('the slowest dish sets the promised time', () => {
  expect(quoted({}, one('fries')).promisedAt).toBe(NOON + 4 * MINUTE);
  expect(quoted({}, one('fries'), one('burger')).promisedAt).toBe(NOON + 10 * MINUTE);
});

test.each([
  ['one patty sells a single', { patty: 1 }, [one('burger')], undefined],
  ['one patty does not sell a double', { patty: 1 }, [one('double')], 'sold_out'],
  ['one patty leaves none for an extra', { patty: 1 }, [one('burger', 'patty')], 'sold_out'],
  ['one patty is not sold on two lines', { patty: 1 }, [one('burger'), one('burger')], 'sold_out'],
  ['without fries, a meal with fries is off', { potato: 0 }, [one('meal', 'fries')], 'sold_out'],
  ['without fries, a meal with salad is on', { potato: 0 }, [one('meal', 'salad')], undefined],
  ['an ingredient with no record is sold out', { bun: undefined }, [one('burger')], 'sold_out'],
])('%s', (_, stock, lines, code) => {
  expect(quoted({ stock }, ...lines).refusal?.code).toBe(code);
});

test('a dish without a recipe never sells out', () => {
  expect(quoted({}, { item: 'cola', variant: 'small', quantity: 999 }).totals.total).toBe(199_800);
});

test('a shortage names each dish once, and points at the first', () => {
  const lines = [one('fries'), one('burger'), one('double'), one('burger')];
  expect(quoted({ stock: { patty: 3 } }, ...lines).refusal).toEqual({
    code: 'sold_out',
    detail: expect.stringContaining('left of Burger, Double.'),
    field: 'lines.1',
  });
});

test('a bad line is named by its place in the basket', () => {
  expect(quoted({}, one('burger'), one('pizza')).refusal.field).toBe('lines.1.item');
});

test('a location with no delivery zones does not deliver', () => {
  const { refusal } = quote(shop(), { type: 'delivery', lines: [one('burger')] });
  expect(refusal.code).toBe('outside_delivery_zone');
});
