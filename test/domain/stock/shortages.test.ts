import { findShortages } from '../../../domain/stock/shortages.js';
import {
  after,
  answer,
  edited,
  linesOf,
  NOON,
  promotion,
  routed,
  shop,
  signal,
} from '../fixtures.js';

const ordersOf = (...baskets) =>
  baskets.map((dishes, index) => ({
    ...routed({ lines: linesOf(dishes) }),
    id: `o${index + 1}`,
    createdAt: NOON + index,
  }));
const patties = (onHand, reserved) => [{ id: 'patty', onHand, reserved }];
const eightySix = (kind, id, rest = {}) => ({ kind, id, until: null, keepOrders: false, ...rest });
const asked = (...args) =>
  Object.fromEntries(
    [...findShortages(...args)].map(([id, lines]) => [
      id,
      lines.map((line) => `${line.quantity} of ${line.id}`).join(),
    ]),
  );
const short = (order, quantity = 2) =>
  after(order, {
    type: 'NoteShortage',
    news: { lines: [{ id: 'l1', quantity, missing: ['l1'] }], decideWithinSeconds: 60 },
  });

test.each([
  [5, { o3: '1 of l1' }],
  [4, { o3: '1 of l1' }],
  [3, { o3: '1 of l1', o2: '1 of l2' }],
  [0, { o3: '1 of l1', o2: '3 of l2', o1: '1 of l1' }],
])(
  'with %d of 6 patties the latest orders give way, each by as little as it can',
  (onHand, expected) => {
    const orders = ordersOf({ burger: 1 }, { fries: 1, burger: 3 }, { double: 1 });
    expect(asked(orders, patties(onHand, 6), [])).toEqual(expected);
  },
);

test('food that was started is passed over', () => {
  const [first, second] = ordersOf({ burger: 1 }, { burger: 1 });
  expect(asked([first, after(second, signal('start'))], patties(1, 2), [])).toEqual({
    o1: '1 of l1',
  });
});

test('a lack that only the ledger shows, or only the orders, asks nobody', () => {
  expect(asked(ordersOf({ burger: 1 }), patties(1, 3), [])).toEqual({});
  expect(asked(ordersOf({ burger: 1 }, { burger: 2 }), patties(1, 1), [])).toEqual({});
});

test('an 86 takes its dish from every order, and what that frees spares a later one', () => {
  const orders = ordersOf({ double: 1 }, { burger: 1 });
  expect(asked(orders, patties(1, 3), [eightySix('item', 'double')])).toEqual({ o1: '1 of l1' });
  expect(asked(orders, [], [eightySix('item', 'double', { keepOrders: true })])).toEqual({});
});

test('an 86 that ends before a scheduled dish is fired leaves it alone', () => {
  const [order] = ordersOf({ burger: 1 });
  const later = {
    ...order,
    lines: order.lines.map((line) => ({ ...line, ticketId: null, fireAt: NOON + 100 })),
  };
  expect(
    [99, 101].map((until) =>
      asked([later], [], [eightySix('item', 'burger', { until: NOON + until })]),
    ),
  ).toEqual([{}, { o1: '1 of l1' }]);
});

test('a missing dish is not bumped with its ticket, but a tap on it withdraws the question', () => {
  const order = after(short(routed()), signal('ready'), signal('hand_over'));

  expect(order).toMatchObject({ status: 'PREPARING', shortage: { lines: [{ id: 'l1' }] } });
  expect(order.signals.at(-1).refusal.code).toBe('conflict');
  expect(after(order, signal('ready', { lineId: 'l1' }))).toMatchObject({
    status: 'READY_FOR_PICKUP',
    shortage: null,
  });
});

test('Hotpass drops no more than is short, also when the guest was quicker', () => {
  const order = short(routed(), 1);
  const drop = { remove: { l1: 1 }, by: { role: 'system' } };

  expect(edited(order, { ...drop, remove: { l1: 2 } })).toMatchObject({
    refusal: { code: 'conflict' },
  });
  expect(edited(edited(order, { remove: { l1: 1 } }), drop)).toMatchObject({
    refusal: { code: 'conflict' },
  });
  expect(
    answer(order, {
      type: 'NoteShortage',
      news: { lines: order.shortage.lines, decideWithinSeconds: 999 },
    }),
  ).toEqual([]);
});

test('a guest keeps their code when a shortage takes the order below its minimum', () => {
  const order = routed({ promoCode: 'SAVE' }, shop({ promotion: promotion({ minSpend: 2000 }) }));

  expect(edited(order, { remove: { l1: 2 } })).toMatchObject({
    refusal: { code: 'promo_unavailable' },
  });
  expect(edited(short(order), { remove: { l1: 2 } }).totals).toMatchObject({
    discount: 50,
    total: 450,
  });
});
