import { isWorthPrinting, slipsOf } from '../../../domain/kitchen/slips.js';
import { decide } from '../../../domain/orders/decide.js';
import { evolve } from '../../../domain/orders/evolve.js';
import { MINUTE } from '../../../domain/time.js';
import { after, answer, cancel, edited, NOON, routed, shop, signal } from '../fixtures.js';

const at = (minutes, order, command) =>
  decide(order, command, NOON + minutes * MINUTE).reduce(evolve, order);
const promiseOf = (order) => (order.promisedAt - NOON) / MINUTE;
const EXPEDITE = { type: 'Flag', flags: { isExpedited: true } };

describe('a held ticket', () => {
  test('fires at its time and no sooner', () => {
    expect(at(5.9, routed(), { type: 'Fire' }).tickets[1].status).toBe('held');
    expect(at(6, routed(), { type: 'Fire' }).tickets[1].status).toBe('new');
  });

  test.each([
    ['started', signal('start', { ticketId: 't2' }), 'cooking'],
    ['expedited', EXPEDITE, 'new'],
  ])('that is %s counts its time from then', (_name, command, status) => {
    expect(at(2, routed(), command).tickets[1]).toMatchObject({
      status,
      fireAt: NOON + 2 * MINUTE,
    });
  });

  test('stays held for a VIP, and never fires once cancelled', () => {
    const vip = after(routed(), { type: 'Flag', flags: { isVip: true } });
    expect(vip).toMatchObject({
      isVip: true,
      isExpedited: false,
      tickets: [{}, { status: 'held' }],
    });
    expect(at(9, after(vip, cancel()), { type: 'Fire' }).tickets[1].isFired).toBe(false);
    expect(answer(after(vip, cancel()), EXPEDITE).refusal.code).toBe('too_late');
  });
});

describe('the promise of 12:10', () => {
  test.each([
    ['a start within a minute keeps it', 1, 'start', 10],
    ['a late start moves it', 5, 'start', 15],
    ['a bump with no start before it keeps it', 9, 'ready', 10],
    ['so does a hand-over', 9, 'hand_over', 10],
  ])('%s', (_name, minutes, action, promise) => {
    const order = at(minutes, routed(), signal(action));
    expect([promiseOf(order), order.firstPromisedAt]).toEqual([promise, NOON + 10 * MINUTE]);
  });

  test('is never moved to earlier', () => {
    expect(answer(routed(), { type: 'MovePromise', promisedAt: NOON })).toEqual([]);
  });
});

test.each([{ isVip: true }, { isExpedited: true }])('the flag %j is set once', (flags) => {
  const order = after(routed(), { type: 'Flag', flags });
  expect(order).toMatchObject(flags);
  expect(answer(order, { type: 'Flag', flags })).toEqual([]);
});

test('the kitchen can refuse an order until it is ready', () => {
  expect(after(routed(), signal('start'), signal('refuse'))).toMatchObject({
    status: 'CANCELLED',
    stop: { code: 'cancelled' },
  });
  expect(after(routed(), signal('ready'), signal('refuse'))).toMatchObject({
    status: 'READY_FOR_PICKUP',
    signals: [{}, { refusal: { code: 'too_late' } }],
  });
});

describe('slips', () => {
  const stations = ['grill', 'fry'].map((id) => ({ id, name: id, printer: {} }));
  const printed = routed({}, shop({ stations }));
  const idsOf = (order) => slipsOf(order).map(({ id }) => id);

  test('are owed for fired tickets at stations with a printer', () => {
    expect(idsOf(routed())).toEqual([]);
    expect(idsOf(printed)).toEqual(['t1-new']);
    expect(idsOf(after(printed, EXPEDITE))).toEqual(['t1-new', 't2-new']);
    expect(idsOf(after(printed, cancel()))).toEqual(['t1-new', 't1-cancelled']);
  });

  test('tell of a change or a cancellation only if the paper before says otherwise', () => {
    const order = edited(printed, { remove: { l1: 1 } });
    const [, change] = slipsOf(order);
    const gone = after(order, cancel());
    const worth = (state, slip) =>
      [null, 1, 2].map((onPaper) => isWorthPrinting(state, slip, onPaper));

    expect(worth(order, change)).toEqual([false, true, false]);
    expect(slipsOf(gone).map((slip) => worth(gone, slip))).toEqual([
      [false, false, false],
      [false, true, true],
    ]);
  });
});
