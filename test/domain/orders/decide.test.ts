import { SYSTEM } from '../../../domain/staff/access.js';
import { decide } from '../../../domain/orders/decide.js';
import { paymentOf } from '../../../domain/orders/owed.js';
import {
  after,
  answer,
  cancel,
  CARD,
  CASH,
  draft,
  GUEST,
  MANAGER,
  NOON,
  payment,
  route,
  routed,
  signal,
  statusesOf,
  stock,
} from '../fixtures.js';

const PLACE = { type: 'Place' };
const EXPIRE = { type: 'Expire' };
const SETTLED = { type: 'RecordSettled' };

const afterKitchen = (...actions) => after(routed(), ...actions.map((action) => signal(action)));

describe('placing', () => {
  test('an order is placed once its stock and card are held', () => {
    const secured = after(draft(), stock('reserved'), payment('held'));
    expect(decide(secured, PLACE, NOON)).toMatchObject([
      { type: 'StatusChanged', to: 'PAYMENT_AUTHORIZED', by: SYSTEM, at: NOON },
      { type: 'StatusChanged', to: 'ORDER_PLACED', by: SYSTEM, at: NOON },
    ]);
  });

  test('a cash order waits for no card', () => {
    const order = after(draft({ payments: [CASH] }), stock('reserved'), PLACE);
    expect(order.status).toBe('ORDER_PLACED');
  });

  test('placing without stock, or with one card of two, is a bug', () => {
    const shared = draft({ payments: [{ ...CARD, amount: 1000 }, CARD] });
    expect(() => after(draft(), payment('held'), PLACE)).toThrow(/stock is reserved/);
    expect(() => after(shared, stock('reserved'), payment('held'), PLACE)).toThrow(/every card/);
  });

  test('a hold that arrives after the checkout was given up places nothing', () => {
    const order = after(draft(), stock('reserved'), cancel(SYSTEM), payment('held'), PLACE);
    expect(order.status).toBe('REJECTED');
    expect(paymentOf(order.tenders).held).toBe(2500);
  });

  test('routing puts each line on the ticket of its station', () => {
    expect(routed()).toMatchObject({
      lines: [{ ticketId: 't1' }, { ticketId: 't2' }],
      tickets: [
        { id: 't1', station: 'grill', status: 'new' },
        { id: 't2', station: 'fry', status: 'held' },
      ],
    });
  });

  test('an order that is cancelled on its way to the kitchen gets no tickets', () => {
    const placed = after(draft(), stock('reserved'), payment('held'), PLACE);
    expect(after(placed, cancel(GUEST), route(placed)).tickets).toEqual([]);
  });

  test.each([PLACE, route(draft()), payment('held'), stock('reserved')])(
    'a second $type changes nothing',
    (command) => {
      expect(answer(routed(), command)).toEqual([]);
    },
  );
});

describe('cancelling', () => {
  test.each([
    [GUEST, []],
    [GUEST, ['accept']],
    [MANAGER, ['start']],
    [MANAGER, ['ready']],
    [{ role: 'operator' }, ['ready', 'recall']],
  ])('%j cancels after %j', (by, actions) => {
    const order = after(afterKitchen(...actions), cancel(by));

    expect(order.history.at(-1)).toMatchObject({ to: 'CANCELLED', by, reason: 'Plans changed.' });
    expect(order.stop).toEqual(cancel().why);
    expect(order.tickets.map((ticket) => ticket.status)).toEqual(['cancelled', 'cancelled']);
  });

  test.each([
    [GUEST, ['start']],
    [GUEST, ['ready', 'recall']],
    [MANAGER, ['hand_over']],
    [SYSTEM, ['hand_over']],
  ])('%j is too late after %j', (by, actions) => {
    expect(answer(afterKitchen(...actions), cancel(by)).refusal.code).toBe('too_late');
  });

  test('one started ticket is enough to be too late for the guest', () => {
    const order = after(routed(), signal('start', { ticketId: 't2' }));
    expect(answer(order, cancel(GUEST)).refusal.code).toBe('too_late');
  });

  test('an order that was never placed is rejected, not cancelled', () => {
    expect(statusesOf(after(draft(), cancel(GUEST)))).toEqual(['PAYMENT_PENDING', 'REJECTED']);
  });

  test('cancelling again succeeds and changes nothing, whoever asks', () => {
    expect(answer(after(afterKitchen('start'), cancel()), cancel(GUEST))).toEqual([]);
  });
});

describe('an order that nobody finishes', () => {
  test.each([
    [['accept'], [CARD], 'CANCELLED'],
    [['start'], [CARD], 'COMPLETED'],
    [['ready'], [CARD], 'COMPLETED'],
    [['ready', 'recall'], [CARD], 'COMPLETED'],
    [['ready'], [CASH], 'CANCELLED'],
  ])('after %j, paid by %j, ends as %s', (actions, payments, to) => {
    const order = after(routed({ payments }), ...actions.map((action) => signal(action)), EXPIRE);
    expect(order.history.at(-1)).toMatchObject({ to, by: SYSTEM });
  });

  test('is left alone if it closed in the meantime', () => {
    expect(answer(afterKitchen('hand_over'), EXPIRE)).toEqual([]);
    expect(answer(after(afterKitchen('start'), cancel()), EXPIRE)).toEqual([]);
  });
});

describe('settling', () => {
  test("a capture's news that follows its refund's changes nothing", () => {
    const refund = payment('released', { captured: 2500, refunded: 2500 });
    const order = after(afterKitchen('ready'), cancel(), refund);
    expect(answer(order, payment('captured', { captured: 2500 }))).toEqual([]);
  });

  test('a late reservation does not revive settled stock', () => {
    expect(answer(after(draft(), cancel(), stock('settled')), stock('reserved'))).toEqual([]);
  });

  test('an order is settled once, and only when closed', () => {
    const closed = afterKitchen('hand_over');

    expect(decide(closed, SETTLED, NOON)).toEqual([{ type: 'Settled', at: NOON }]);
    expect(answer(after(closed, SETTLED), SETTLED)).toEqual([]);
    expect(() => answer(routed(), SETTLED)).toThrow(/only a closed order/);
  });
});
