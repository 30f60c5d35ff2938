import { MINUTE } from '../../../../domain/time.js';
import { CARD, CASH, checkOut, DISHES, GUEST, NOON, shop } from '../../fixtures.js';

test("a checkout starts unpaid, with an expiry and a copy of the location's rules", () => {
  expect(checkOut({}, shop({ acceptWithinSeconds: 90 }))).toMatchObject({
    status: 'PAYMENT_PENDING',
    history: [{ from: 'CART_ACTIVE', to: 'PAYMENT_PENDING', by: GUEST, at: NOON }],
    lines: [
      { id: 'l1', name: 'Burger', total: 2000, startedAt: null },
      { id: 'l2', name: 'Fries', total: 500, startedAt: null },
    ],
    tenders: [{ method: 'card', amount: 2500, status: 'pending' }],
    stock: 'pending',
    policy: { paymentProvider: 'sandbox', acceptWithinSeconds: 90 },
    expiresAt: NOON + 5 * MINUTE,
  });
});

test('an order is plain JSON, and holds no card token', () => {
  const order = checkOut();
  expect(JSON.parse(JSON.stringify(order))).toStrictEqual(order);
  expect(JSON.stringify(order)).not.toContain(CARD.token);
});

test.each([
  ['Europe/London', '2027-03-01'],
  ['Pacific/Auckland', '2027-03-02'],
])('an order at noon UTC on 1 March belongs, in %s, to %s', (timeZone, day) => {
  expect(checkOut({}, shop({ timeZone })).day).toBe(day);
});

test('a price that changed since the quote is refused, with the new total', () => {
  const dearer = shop({ dishes: DISHES.map((dish) => ({ ...dish, price: dish.price + 10 })) });

  expect(checkOut({ expectedTotal: 2500 }).totals.total).toBe(2500);
  expect(checkOut({ expectedTotal: 2500 }, dearer).refusal).toMatchObject({
    code: 'price_changed',
    detail: expect.stringContaining('£25.30'),
  });
});

test('a changed price is given as the reason, though the payments no longer fit either', () => {
  const payments = [{ ...CARD, amount: 2400 }];
  expect(checkOut({ payments, expectedTotal: 2400 }).refusal.code).toBe('price_changed');
  expect(checkOut({ payments }).refusal.code).toBe('invalid_request');
});

test('a cart whose food someone else bought is refused', () => {
  expect(checkOut({}, shop({ stock: { patty: 1 } })).refusal.code).toBe('sold_out');
});

test.each([
  { role: 'guest', guestsMayPayCash: true, code: undefined },
  { role: 'guest', guestsMayPayCash: false, code: 'forbidden' },
  { role: 'counter', guestsMayPayCash: false, code: undefined },
])('cash from a $role, where guestsMayPayCash is $guestsMayPayCash', ({ role, code, ...rules }) => {
  const payments = [{ ...CARD, amount: 100 }, CASH];
  expect(checkOut({ payments }, shop(rules), { role }).refusal?.code).toBe(code);
});
