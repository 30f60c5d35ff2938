import { owedOn } from '../../../domain/orders/owed.js';
import {
  after,
  cancel,
  CARD,
  CASH,
  dish,
  DISHES,
  draft,
  edited,
  GUEST,
  linesOf,
  MANAGER,
  promotion,
  routed,
  shop,
  signal,
} from '../fixtures.js';

const owed = (order) => order.tenders.map((tender) => owedOn(order, tender));
const ticketsOf = (order) => order.tickets.map(({ id, status }) => `${id} ${status}`);

describe('money', () => {
  test('an increase is a tender of its own, for just the difference', () => {
    const order = edited(routed(), { add: { double: 1 }, remove: { l2: 1 } });
    expect(order).toMatchObject({ revision: 2, totals: { total: 3300 } });
    expect(owed(order)).toEqual([2500, 800]);
  });

  test('a decrease owes less, and what it left on hold is used first', () => {
    const smaller = edited(routed(), { remove: { l1: 1 } });
    expect(owed(smaller)).toEqual([1500]);
    expect(owed(edited(smaller, { add: { fries: 2 }, payments: [] }))).toEqual([2500]);
    expect(owed(edited(smaller, { add: { double: 1 } }))).toEqual([2500, 300]);
  });

  test('cash stretches, and a card that comes later pays only for its own edit', () => {
    const larger = edited(routed({ payments: [CASH] }), { add: { burger: 1 }, payments: [] });
    expect(owed(larger)).toEqual([3500]);
    expect(owed(edited(larger, { add: { fries: 1 } }))).toEqual([3500, 500]);
  });

  test('a decrease comes off the cash before the card', () => {
    const split = routed({ payments: [CASH, { ...CARD, amount: 2000 }] });
    expect(owed(edited(split, { remove: { l1: 1 } }))).toEqual([0, 1500]);
  });

  test("old lines keep their prices, and new ones have today's", () => {
    const dearer = shop({ dishes: [dish('burger', 'Burger', 1200)] });
    expect(edited(routed(), { add: { burger: 1 } }, dearer).totals.total).toBe(3700);
  });

  test('a discount follows the order, down to its least spend', () => {
    const order = routed({ promoCode: 'SAVE' }, shop({ promotion: promotion({ minSpend: 2000 }) }));
    expect(edited(order, { remove: { l2: 1 } }).totals).toMatchObject({
      discount: 200,
      total: 1800,
    });
    expect(edited(order, { remove: { l1: 1 } }).refusal.code).toBe('promo_unavailable');
  });
});

describe('tickets', () => {
  test('an addition gets a new ticket, and the old ones stay as they are', () => {
    const before = after(routed(), signal('ready', { ticketId: 't1' }));
    const order = edited(before, { add: { burger: 1 }, by: MANAGER });
    expect(order.tickets).toMatchObject([
      ...before.tickets,
      { station: 'grill', status: 'new', revision: 2 },
    ]);
    expect(order.promisedAt).toBeGreaterThan(before.promisedAt);
  });

  test('a removal is listed for the cooks, and an emptied ticket is cancelled', () => {
    const order = edited(routed(), { remove: { l1: 1, l2: 1 } });
    expect(ticketsOf(order)).toEqual(['t1 new', 't2 cancelled']);
    expect(order.removed).toEqual([
      { name: 'Burger', quantity: 1, ticketId: 't1', revision: 2 },
      { name: 'Fries', quantity: 1, ticketId: 't2', revision: 2 },
    ]);
    expect(after(order, signal('ready', { ticketId: 't1' })).status).toBe('READY_FOR_PICKUP');
  });

  test("a meal's dishes go with it, and cannot go alone", () => {
    const box = dish('box', 'Box', 1500, {}, { components: [{ item: 'fries', quantity: 2 }] });
    const order = routed({ lines: linesOf({ box: 3 }) }, shop({ dishes: [...DISHES, box] }));
    expect(edited(order, { remove: { l1: 1 } }).lines).toMatchObject([
      { quantity: 2 },
      { quantity: 4 },
    ]);
    expect(edited(order, { remove: { 'l1-1': 1 } }).refusal.field).toBe('remove.0.id');
  });

  test('a bump or hand-over from a screen that had not shown the addition leaves it alone', () => {
    const order = edited(routed(), { add: { burger: 1 } });
    const bumped = after(
      order,
      signal('ready', { revision: 1 }),
      signal('hand_over', { revision: 1 }),
    );

    expect(ticketsOf(bumped)).toEqual(['t1 ready', 't2 ready', 'e1-t1 new']);
    expect(bumped).toMatchObject({
      status: 'PREPARING',
      signals: [{ refusal: null }, { refusal: { code: 'conflict' } }],
    });
    expect(after(bumped, signal('ready', { revision: 2 })).status).toBe('READY_FOR_PICKUP');
  });
});

describe('refusals', () => {
  const ADD = { add: { fries: 1 } };
  const ready = [signal('ready')];

  test.each([
    ['a guest adds once cooking has started', [signal('start')], { ...ADD, by: GUEST }],
    [
      'staff remove once cooking has started',
      [signal('start', { lineId: 'l1' })],
      { remove: { l2: 1 } },
    ],
    ['staff add to a ready order', ready, ADD],
    ['staff add after a recall, when the card was charged', [...ready, signal('recall')], ADD],
    ['staff add to a cancelled order', [cancel()], ADD],
  ])('it is too late when %s', (_name, commands, wish) => {
    expect(edited(after(routed(), ...commands), { by: MANAGER, ...wish }).refusal.code).toBe(
      'too_late',
    );
  });

  test.each([
    [{ remove: { l9: 1 } }, 'remove.0.id'],
    [{ remove: { l1: 3 } }, 'remove.0.quantity'],
    [{ remove: { l1: 2, l2: 1 } }, 'remove'],
    [{ ...ADD, payments: [] }, 'payments'],
    [{ ...ADD, payments: [{ ...CARD, amount: 499 }] }, 'payments'],
  ])('%j names the field %s', (wish, field) => {
    expect(edited(routed(), wish).refusal).toMatchObject({ code: 'invalid_request', field });
  });

  test('an order is edited only once it is placed, and never past 200 lines', () => {
    const full = routed({
      lines: Array(200).fill({ item: 'cola', variant: 'small', quantity: 1 }),
    });
    expect(edited(draft(), ADD).refusal.code).toBe('conflict');
    expect(edited(full, ADD).refusal.detail).toContain('200');
  });
});

test("an edit that would leave less than the provider's minimum on a card is refused", () => {
  const order = routed(
    { payments: [{ ...CARD, amount: 1980 }, CARD] },
    shop({ paymentProvider: 'stripe' }),
  );
  expect(edited(order, { remove: { l2: 1 } }).refusal.code).toBe('below_card_minimum');
  expect(edited(order, { remove: { l1: 1 } }).totals.total).toBe(1500);
});
