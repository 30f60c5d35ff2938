import { WEEKDAYS } from '../../../domain/locations/hours.js';
import { DAY, HOUR, iso, MINUTE, SECOND } from '../../../domain/time.js';
import { dish, DISHES, linesOf } from '../../domain/fixtures.js';
import { eventually } from '../../support/wait.js';
import { alwaysFail, useWorkflows } from '../harness.js';

// The time-skipping server waits for ever for a stopped worker that had a workflow in its cache.
const { world, restaurant, restartWorker, skipTo } = useWorkflows({ maxCachedWorkflows: 0 });

const steak = dish('steak', 'Steak', 2000, { patty: 1 }, { prepSeconds: 720 });
const SETTINGS = {
  timeZone: 'UTC',
  dishes: [...DISHES, steak],
  hours: [{ days: WEEKDAYS, from: '11:00', to: '23:00' }],
};

/** Skips to the next noon, and gives that day's times, such as `at('18:48')`. */
async function nextDay() {
  const midnight = Math.ceil((await world.env.currentTimeMs()) / DAY) * DAY;
  await skipTo(midnight + 12 * HOUR);
  return (time) => Date.parse(`${iso(midnight).slice(0, 10)}T${time}Z`);
}

const steakAndFries = (grill, dueAt) =>
  grill.place({ lines: linesOf({ steak: 1, fries: 1 }), scheduledFor: iso(dueAt) });
const ticketsAre = (...statuses) => ({ tickets: statuses.map((status) => ({ status })) });
const clock = (at) => iso(at).slice(11, 16);

describe('an order for 19:00', () => {
  test.each([
    ['', () => undefined],
    [', also across restarts', restartWorker],
  ])('fires the grill at 18:48 and the fryer at 18:56%s', async (_name, meanwhile) => {
    const at = await nextDay();
    const grill = await restaurant(SETTINGS);
    const order = await steakAndFries(grill, at('19:00'));
    expect(await grill.patties()).toMatchObject({ reserved: 1 });

    await meanwhile();
    await skipTo(at('18:47:30'));
    expect(await order.read()).toMatchObject({ status: 'ORDER_PLACED', routedAt: null });
    await skipTo(at('18:48:01'));
    await order.becomes(ticketsAre('new', 'held'));
    await order.signal('start', { ticketId: 't1' });
    await order.becomes({ status: 'PREPARING' });

    await meanwhile();
    await skipTo(at('18:55:30'));
    expect(await order.read()).toMatchObject(ticketsAre('cooking', 'held'));
    await skipTo(at('18:56:30'));
    await order.becomes(ticketsAre('cooking', 'new'));

    const { tickets, promisedAt } = await order.read();
    expect([...tickets.map(({ fireAt }) => fireAt), promisedAt].map(clock)).toEqual([
      '18:48',
      '18:56',
      '19:00',
    ]);
    await order.signal('hand_over');
    expect(await order.outcome()).toMatchObject({ payment: { captured: 2500 } });
    expect(await grill.problems()).toEqual([]);
  });

  test('fires earlier once a slower dish is added', async () => {
    const at = await nextDay();
    const grill = await restaurant(SETTINGS);
    const order = await grill.place({
      lines: linesOf({ fries: 1 }),
      scheduledFor: iso(at('19:00')),
    });

    await order.edit({ add: { burger: 1 } });
    await skipTo(at('18:50:30'));

    await order.becomes(ticketsAre('new', 'held'));
    expect(clock((await order.read()).routedAt)).toBe('18:50');
    await order.cancel();
  });

  const withoutItsSteak = async () => {
    const at = await nextDay();
    const grill = await restaurant({ ...SETTINGS, stations: [{ id: 'grill', name: 'Grill' }] });
    const order = await steakAndFries(grill, at('19:00'));
    await order.edit({ remove: { l1: 1 } });
    return { at, grill, order };
  };

  test('is routed later once its slow dish is removed, and has five minutes from then', async () => {
    const { at, grill, order } = await withoutItsSteak();

    await skipTo(at('18:55:30'));
    await order.becomes({ routedAt: null, lines: [{ fireAt: at('18:56') }] });
    await skipTo(at('18:56:30'));
    await order.becomes({ status: 'ORDER_PLACED', ...ticketsAre('new') });
    expect(await grill.cases()).toEqual([]);
    await skipTo(at('19:00:30'));
    expect((await order.read()).status).toBe('ORDER_PLACED');
    await skipTo(at('19:01:30'));

    await order.becomes({ status: 'CANCELLED' });
    expect(clock((await order.read()).routedAt)).toBe('18:56');
  });

  test('is routed at once if a slow dish comes back during that longer wait', async () => {
    const { at, order } = await withoutItsSteak();
    await skipTo(at('18:50'));

    await order.edit({ add: { burger: 1 } });

    await order.becomes(ticketsAre('new'));
    expect(clock((await order.read()).routedAt)).toBe('18:50');
    await order.cancel();
  });

  test('is fired early, not held unseen, if its fire time cannot be checked', async () => {
    const { at, order } = await withoutItsSteak();

    world.faults.set('planFireTimes', alwaysFail);
    await skipTo(at('18:49'));

    await order.becomes(ticketsAre('new'));
    expect(clock((await order.read()).routedAt)).toBe('18:48');
    await order.cancel();
  });

  test('outlasts a short outage at its fire time', async () => {
    const at = await nextDay();
    const order = await steakAndFries(await restaurant(SETTINGS), at('19:00'));

    world.faults.set('routeToKitchen', alwaysFail);
    await skipTo(at('18:50'));
    world.faults.clear();
    await skipTo(at('18:50:30'));

    await order.becomes({ status: 'ORDER_PLACED', ...ticketsAre('new', 'held') });
    expect(await order.atProvider()).toMatchObject({ status: 'held' });
    await order.cancel();
  });

  test('is cancelled for nothing while it waits', async () => {
    const at = await nextDay();
    const grill = await restaurant({ ...SETTINGS, slots: { minutes: 30, maxOrders: 1 } });
    const order = await steakAndFries(grill, at('19:00'));

    await order.cancel();

    expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 0 } });
    expect(await grill.patties()).toMatchObject({ onHand: 10, reserved: 0 });
    expect(await grill.booked()).toEqual({ orders: 0, items: 0 });
    expect(await grill.problems()).toEqual([]);
  });
});

describe('an order for tomorrow', () => {
  test('takes the stock for its edited lines when that day opens', async () => {
    const at = await nextDay();
    const grill = await restaurant({ ...SETTINGS, patties: 1 });
    const order = await steakAndFries(grill, at('19:00') + DAY);
    await order.edit({ add: { double: 1 } });
    await grill.deliver(4);

    await skipTo(at('10:59') + DAY);
    expect(await grill.patties()).toMatchObject({ reserved: 0 });
    await skipTo(at('11:01') + DAY);
    await eventually(async () => expect(await grill.patties()).toMatchObject({ reserved: 3 }));
    await skipTo(at('18:49') + DAY);
    await order.signal('hand_over');

    expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 3800 } });
    expect(await grill.problems()).toEqual([]);
  });

  test('whose stock is not there on the day asks its guest, and waits for a delivery until its fire time', async () => {
    const at = await nextDay();
    const grill = await restaurant({ ...SETTINGS, patties: 1 });
    const order = await grill.place({ scheduledFor: iso(at('19:00') + DAY) });

    await skipTo(at('11:01') + DAY);
    await order.becomes({ shortage: { lines: [{ id: 'l1', quantity: 1 }] } });
    await skipTo(at('18:00') + DAY);
    expect(await order.read()).toMatchObject({ revision: 1 });
    await skipTo(at('18:52') + DAY);
    await order.becomes({ revision: 2, shortage: null });
    await order.signal('hand_over');

    expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 1500 } });
    expect(await grill.patties()).toMatchObject({ onHand: 0, reserved: 0 });
    expect(await grill.problems()).toEqual([]);
  });

  test('that is expedited takes its stock and fires everything now', async () => {
    const at = await nextDay();
    const grill = await restaurant(SETTINGS);
    const order = await steakAndFries(grill, at('19:00') + DAY);

    await order.flag({ isExpedited: true });

    await order.becomes({ stock: 'reserved', ...ticketsAre('new', 'new') });
    expect(await grill.patties()).toMatchObject({ reserved: 1 });
    // The time-skipping server hangs if an activity is cancelled just as it ends.
    await world.env.sleep('1m');
    await order.cancel();
  });
});

test('a promise that has passed is moved to when the queue allows', async () => {
  const grill = await restaurant({ stations: [{ id: 'grill', name: 'Grill', capacity: 1 }] });
  const orders = [];
  for (const burger of [3, 1]) {
    orders.push(await grill.place({ lines: linesOf({ burger }) }));
    await orders.at(-1).signal('accept');
  }
  const { createdAt, promisedAt, firstPromisedAt } = await orders[1].read();
  const minutesTo = (time) => Math.round((time - createdAt) / MINUTE);
  expect(minutesTo(promisedAt)).toBe(40);
  const mail = () => world.mail.filter(({ id }) => id.startsWith(orders[1].id));
  await eventually(() => expect(mail()).toHaveLength(1));

  await skipTo(promisedAt + 70 * SECOND);

  await eventually(async () => expect(minutesTo((await orders[1].read()).promisedAt)).toBe(81));
  expect(await orders[1].read()).toMatchObject({ firstPromisedAt });
  await eventually(() => expect(mail()).toHaveLength(2));
  expect(mail()[1]).toMatchObject({
    id: `${orders[1].id}-delayed-2`,
    subject: 'Order 2 at Soho Grill is running late',
  });
});
