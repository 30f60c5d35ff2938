import { randomUUID } from 'node:crypto';
import { MINUTE } from '../../../domain/time.js';
import { openDoorDash } from '../../../providers/delivery/doordash.js';
import {
  COURIER_SIGNALS,
  deliveryIdOf,
  resolveDelivery,
  serviceNews,
} from '../../../workflows/delivery/contract.js';
import { CASH, MANAGER } from '../../domain/fixtures.js';
import { startDoorDash } from '../../support/stand-ins/doordash.js';
import { eventually, gate } from '../../support/wait.js';
import { alwaysFail, useWorkflows } from '../harness.js';

const { world, restaurant, skipTo } = useWorkflows();

const ZONE = { id: 'z', name: null, postcodes: ['*'], fee: 200, minimum: 0, travelMinutes: 20 };
const BY_DOORDASH = {
  couriers: { service: 'doordash', leadMinutes: 30 },
  address: '1 Kitchen Road',
  phone: '+1 415 555 0100',
};

let doorDash;
beforeAll(async () => {
  doorDash = await startDoorDash();
  const adapter = openDoorDash(doorDash.env);
  const guest = {
    name: 'A guest',
    phone: '+1 415 555 0101',
    address: { text: '2 Home Street', postcode: '94103' },
  };
  // The harness stores no address, and DoorDash needs one.
  Object.assign(world.doorDash, {
    book: (job) => adapter.book({ ...job, dropoff: guest }),
    find: (id) => adapter.find(id),
    cancel: (id) => adapter.cancel(id),
  });
});
afterAll(() => doorDash.stop());

/** Two burgers and fries for 27.00 with the fee, which take ten minutes. */
async function delivering(settings = {}, purchase = {}, action = 'accept') {
  const grill = await restaurant({ deliveryZones: [ZONE], ...settings });
  const order = await grill.place({
    type: 'delivery',
    address: { text: 'A street', postcode: '1' },
    ...purchase,
  });
  await order.signal(action);
  const child = world.env.client.workflow.getHandle(deliveryIdOf(order.id));
  await eventually(() => child.describe());
  const tap = (action, id = 'ann', more = {}) =>
    child.signal(COURIER_SIGNALS[action], {
      key: randomUUID(),
      action,
      by: { role: 'courier', id },
      ...more,
    });
  const is = (delivery) => order.becomes({ delivery });
  const job = (attempt = 1) => `${order.id}-${attempt}`;
  return {
    ...{ grill, order, child, tap, is, job },
    choose: (choice) => order.ask(resolveDelivery, { choice, by: MANAGER }),
    expectCases: (kinds) => eventually(async () => expect(await grill.cases()).toEqual(kinds)),
    async advance(step, attempt = 1) {
      await eventually(() => doorDash.advance(job(attempt), step));
      await child.signal(serviceNews);
    },
  };
}

test('a courier is booked five minutes before the food is due, or at once if it is ready early', async () => {
  const [usual, early] = [await delivering(), await delivering()];
  const { promisedAt } = await usual.order.read();

  await early.order.signal('ready');
  await early.is({ bookedAt: expect.any(Number) });
  await skipTo(promisedAt - 6 * MINUTE);
  await usual.is({ bookedAt: null });
  await skipTo(promisedAt - 4 * MINUTE);
  await usual.is({ bookedAt: expect.any(Number) });

  // Both first, because time skips while a result is awaited.
  for (const { order } of [usual, early]) await order.cancel();
  for (const { child } of [usual, early])
    expect(await child.result()).toMatchObject({ delivery: { status: 'cancelled' } });
});

test('couriers who drop out are replaced twice; then staff get a case, and with no choice the money goes back', async () => {
  const { grill, order, tap, is, expectCases } = await delivering({}, {}, 'ready');

  for (const action of ['claim', 'release']) await tap(action);
  await tap('claim', 'bob');
  await is({ attempt: 2, courier: { id: 'bob' } });
  await world.env.sleep('16m');
  await is({ attempt: 3, status: 'waiting', problem: 'no_show' });
  for (const action of ['claim', 'report']) await tap(action, 'cy');
  await expectCases(['delivery_failed']);

  expect(await order.outcome()).toMatchObject({
    status: 'CANCELLED',
    payment: { captured: 2700, refunded: 2700 },
  });
  expect(await grill.cases()).toContain('delivery_failed');
  expect(await grill.patties()).toMatchObject({ wasted: 2 });
  expect(await grill.problems()).toEqual([]);
});

test('a cash order that no courier takes is collected without its fee', async () => {
  const { grill, order, is, choose } = await delivering({}, { payments: [CASH] }, 'ready');
  await is({ bookedAt: expect.any(Number) });
  await world.env.sleep('16m');
  await is({ status: 'failed', problem: 'no_courier' });

  expect(await choose('delivered')).toMatchObject({ refusal: { code: 'conflict' } });
  await choose('pickup');
  await order.pay(CASH);
  await order.signal('hand_over');

  expect(await order.outcome()).toMatchObject({
    status: 'COMPLETED',
    payment: { captured: 2500, refunded: 0 },
  });
  expect([await grill.cases(), await grill.problems()]).toEqual([[], []]);
});

test('food that left and was never confirmed is charged in the end, and keeps its case', async () => {
  const { grill, order, tap } = await delivering({}, {}, 'ready');
  for (const action of ['claim', 'pick_up']) await tap(action);
  await order.becomes({ status: 'OUT_FOR_DELIVERY' });

  expect(await order.outcome()).toMatchObject({
    status: 'COMPLETED',
    payment: { captured: 2700, refunded: 0 },
  });
  expect(await grill.cases()).toContain('delivery_failed');
});

test('a delivery that an operator cancels becomes a case', async () => {
  const { order, child, is, choose, expectCases } = await delivering();
  await child.cancel();

  await is({ status: 'failed', problem: 'workflow_lost' });
  await expectCases(['delivery_failed']);
  await choose('refund');
  expect(await order.outcome()).toMatchObject({
    status: 'CANCELLED',
    payment: { held: 0, captured: 0 },
  });
  await expectCases([]);
});

describe('with DoorDash', () => {
  test('a courier who cancels is replaced, and the door is reached even if every later webhook is lost', async () => {
    const { grill, order, is, advance, job } = await delivering(BY_DOORDASH, {}, 'ready');

    await advance('cancelled');
    await advance('assigned', 2);
    await is({ status: 'assigned', attempt: 2 });
    for (const step of ['picked_up', 'delivered']) await doorDash.advance(job(2), step);

    expect(await order.outcome()).toMatchObject({
      status: 'COMPLETED',
      payment: { captured: 2700 },
    });
    expect([await grill.cases(), await grill.problems()]).toEqual([[], []]);
  });

  test('a pickup that is chosen while the courier is still being called off gets its fee back', async () => {
    const [begun, callOff] = [gate(), gate()];
    world.faults.set('bookCourier', async (effect) => ({ ...(await effect()), status: 'failed' }));
    world.faults.set('cancelCourier', (effect) => {
      begun.resolve();
      return callOff.promise.then(effect);
    });
    const { order, is, choose } = await delivering(BY_DOORDASH, {}, 'ready');
    await is({ status: 'failed' });
    await begun.promise;

    await choose('pickup');
    callOff.resolve();
    await order.signal('hand_over');

    await order.becomes({ tenders: [{ captured: 2700, refunded: 200 }] });
    expect(await order.outcome()).toMatchObject({ status: 'COMPLETED' });
  });

  test('a courier who cannot be called off any more is a case', async () => {
    const { grill, order, is, advance } = await delivering(BY_DOORDASH);
    await advance('assigned');
    await is({ status: 'assigned' });

    await order.cancel();

    expect(await order.outcome()).toMatchObject({ payment: { held: 0 } });
    expect(await grill.cases()).toEqual(['courier_not_cancelled']);
  });

  test.each(
    ['bookCourier', 'findCourier', 'cancelCourier'].flatMap((name) => [
      [name, 'before'],
      [name, 'after'],
    ]),
  )('one courier is booked and called off when %s fails %s its effect', async (activity, when) => {
    let tries = 0;
    world.faults.set(activity, async (effect) =>
      ++tries > 2 ? effect() : alwaysFail(when === 'after' ? await effect() : effect),
    );
    const { grill, order, child, is, job } = await delivering(BY_DOORDASH);
    await is({ trackingUrl: expect.any(String) });
    await child.signal(serviceNews);
    // The cancellation is called later, and the look-up only until then.
    await eventually(() => expect(activity === 'cancelCourier' || tries > 2).toBe(true));

    await order.cancel();
    await order.outcome();

    expect(tries).toBeGreaterThan(2);
    expect([await world.doorDash.find(job()), await world.doorDash.find(job(2))]).toMatchObject([
      { status: 'dropped' },
      null,
    ]);
    expect(await grill.cases()).toEqual([]);
  });
});

test.each(['before', 'after'])(
  'a fee is refunded once when that fails %s its effect',
  async (when) => {
    let tries = 0;
    world.faults.set('refundDeliveryFee', async (effect) =>
      ++tries > 1 ? effect() : alwaysFail(when === 'after' ? await effect() : effect),
    );
    const { order, tap, is, choose } = await delivering({}, {}, 'ready');
    for (const action of ['claim', 'pick_up', 'report']) await tap(action);
    await is({ status: 'failed' });

    await choose('pickup');
    await order.signal('hand_over');

    await order.becomes({ tenders: [{ captured: 2700, refunded: 200 }] });
    await order.outcome();
    expect(await world.store.refunds.ofOrders([order.id])).toHaveLength(1);
  },
);
