import {
  actorOf,
  may,
  mayAppoint,
  mayForOrder,
  STAFF_ROLES,
} from '../../../domain/staff/access.js';

const staff = (role, locations = ['soho']) => ({ role, id: 'sam', locations });
const GUEST = { role: 'guest', orderId: 'o1' };

test.each([
  ['create_locations', []],
  ['manage_location', ['manager']],
  ['close_location', ['manager']],
  ['manage_staff', ['manager']],
  ['manage_menu', ['manager']],
  ['manage_stock', ['manager', 'stock']],
  ['read_location', ['manager', 'counter', 'kitchen', 'stock', 'courier']],
  ['read_books', ['manager']],
  ['handle_cases', ['manager']],
  ['read_orders', ['manager', 'counter', 'kitchen']],
  ['read_contacts', ['manager', 'counter']],
  ['place_orders', ['manager', 'counter', 'kiosk']],
  ['cancel_orders', ['manager', 'counter']],
  ['cook', ['manager', 'kitchen']],
  ['hand_over', ['manager', 'counter', 'kitchen']],
])('%s is for admins anywhere, and for owners and %j at their own location', (right, roles) => {
  const allowedAt = (location) => STAFF_ROLES.filter((role) => may(staff(role), right, location));

  expect(allowedAt('soho')).toEqual(['admin', ...roles, 'owner']);
  expect(allowedAt('leeds')).toEqual(['admin']);
  expect(may(GUEST, right, 'soho')).toBe(false);
});

test.each(['read_orders', 'cancel_orders'])(
  "%s reaches a guest's own order and no other",
  (right) => {
    expect(mayForOrder(GUEST, right, { id: 'o1', locationId: 'soho' })).toBe(true);
    expect(mayForOrder(GUEST, right, { id: 'o2', locationId: 'soho' })).toBe(false);
  },
);

test('staff reach an order by their role and its location', () => {
  const order = { id: 'o1', locationId: 'soho' };
  expect(mayForOrder(staff('counter'), 'cancel_orders', order)).toBe(true);
  expect(mayForOrder(staff('kitchen'), 'cancel_orders', order)).toBe(false);
  expect(mayForOrder(staff('counter', ['leeds']), 'cancel_orders', order)).toBe(false);
});

test.each([
  ['an admin appoints an admin', staff('admin', []), staff('admin', []), true],
  ['a manager appoints a cook', staff('manager'), staff('kitchen'), true],
  ['a manager appoints a manager', staff('manager'), staff('manager'), true],
  ['a manager appoints no admin', staff('manager'), staff('admin'), false],
  [
    'a manager appoints nobody elsewhere',
    staff('manager'),
    staff('kitchen', ['soho', 'leeds']),
    false,
  ],
  ['a manager appoints nobody to no location', staff('manager'), staff('kitchen', []), false],
  ['the counter appoints nobody', staff('counter'), staff('counter'), false],
  ['a guest appoints nobody', GUEST, staff('kitchen', []), false],
])('%s', (_, principal, appointed, isAllowed) => {
  expect(mayAppoint(principal, appointed)).toBe(isAllowed);
});

test('a history names a colleague by id, and a guest by role alone', () => {
  expect([staff('kitchen'), GUEST].map(actorOf)).toEqual([
    { role: 'kitchen', id: 'sam' },
    { role: 'guest' },
  ]);
});
