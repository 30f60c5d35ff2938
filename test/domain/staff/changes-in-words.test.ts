import { changesIn } from '../../../domain/staff/changes-in-words.js';

const linesOf = (before, after) =>
  changesIn({ before, after }, (amount) => `£${(amount / 100).toFixed(2)}`).map(
    (change) => `${change.field}: ${change.before} → ${change.after}`,
  );

test('stock is named, and given in its unit', () => {
  const beef = (onHand) => [{ id: 'beef', name: 'Beef', unit: 'g', onHand, reserved: 0 }];
  expect(linesOf(beef(9200), beef(8200))).toEqual(['Beef on hand: 9.2 kg → 8.2 kg']);
});

test("a pack's amount is no money, and its price is", () => {
  const sack = (amount, packPrice) => ({ pack: { amount, measure: 'kg' }, packPrice });
  expect(linesOf(sack(1, 900), sack(2, 1700))).toEqual([
    'Pack amount: 1 → 2',
    'Pack price: £9.00 → £17.00',
  ]);
});

test('a size goes by its name', () => {
  const cola = (price) => ({ variants: [{ id: 'large', name: 'Large', price }] });
  expect(linesOf(cola(300), cola(350))).toEqual(['Size large price: £3.00 → £3.50']);
});
