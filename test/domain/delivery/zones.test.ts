import { quote } from '../../../domain/orders/checkout/quote.js';
import { zoneFor } from '../../../domain/delivery/zones.js';
import { iso, MINUTE } from '../../../domain/time.js';
import { CASH, checkOut, edited, linesOf, NOON, routed, shop } from '../fixtures.js';

const zone = (id, area, rest = {}) => ({
  id,
  name: null,
  fee: 200,
  minimum: 0,
  travelMinutes: 20,
  ...area,
  ...rest,
});
const found = (deliveryZones, address, subtotal = 1000) => {
  const result = zoneFor(
    shop({ deliveryZones }).location,
    { text: 'A street', ...address },
    subtotal,
  );
  return result.id ?? result.refusal.code;
};
const ANYWHERE = { postcodes: ['*'] };
const HOME = { type: 'delivery', address: { text: 'A street', postcode: 'E1 6AN' } };

test.each([
  [0.5, 0.5, 'l'],
  [0.5, 1.5, 'l'],
  [1.5, 0.5, 'l'],
  [1, 0.5, 'l'],
  [1.5, 1.5, 'outside_delivery_zone'],
  [0.5, -0.1, 'outside_delivery_zone'],
])('an L-shaped zone and the point %d, %d: %s', (lat, lng, expected) => {
  const polygon = [
    [0, 0],
    [0, 2],
    [1, 2],
    [1, 1],
    [2, 1],
    [2, 0],
  ].map(([lat, lng]) => ({ lat, lng }));
  expect(found([zone('l', { polygon })], { lat, lng })).toBe(expected);
});

test.each([
  ['e1 6an', true],
  ['E16AN', true],
  ['E14 5AB', false],
  ['E16 1AA', false],
  ['94103-1234', true],
  ['941031', false],
  ['90210', true],
  ['1012ab', true],
])('the postcode %s is in the list: %s', (postcode, isIn) => {
  expect(found([zone('z', { postcodes: ['E1', '94103', '902*', '1012 AB'] })], { postcode })).toBe(
    isIn ? 'z' : 'outside_delivery_zone',
  );
});

test('the cheapest zone whose minimum is met applies, and an address says what it lacks', () => {
  const zones = [
    zone('free', ANYWHERE, { fee: 0, minimum: 3000 }),
    zone('paid', ANYWHERE, { minimum: 1000 }),
  ];
  expect([999, 1000, 3000].map((subtotal) => found(zones, { postcode: '1' }, subtotal))).toEqual([
    'below_delivery_minimum',
    'paid',
    'free',
  ]);
  expect(found(zones, { lat: 1, lng: 1 })).toBe('invalid_request');
});

test('a delivery for 19:00 leaves the kitchen its travel time earlier', () => {
  const due = NOON + 7 * 60 * MINUTE;
  const quoted = quote(shop({ deliveryZones: [zone('z', ANYWHERE)] }), {
    ...HOME,
    lines: linesOf({ burger: 1 }),
    scheduledFor: iso(due),
  });
  expect(quoted).toMatchObject({
    promisedAt: due - 20 * MINUTE,
    expectedAt: due,
    plan: { tickets: [{ fireAt: due - 30 * MINUTE }] },
  });
});

test("an edit cannot go under the minimum, and a service's courier takes no cash", () => {
  const deliveryZones = [zone('z', ANYWHERE, { minimum: 2000 })];
  expect(edited(routed(HOME, shop({ deliveryZones })), { remove: { l1: 1 } }).refusal.code).toBe(
    'below_delivery_minimum',
  );
  expect(
    checkOut(
      { ...HOME, payments: [CASH] },
      shop({ deliveryZones, couriers: { service: 'doordash' } }),
    ).refusal.field,
  ).toBe('payments');
});
