import { activityInfo } from '@temporalio/activity';
import { holdOf } from '../../../domain/orders/compensations.js';
import { iso, MINUTE } from '../../../domain/time.js';
import {
  cancelOrder,
  KITCHEN_SIGNALS,
  ORDER_WORKFLOW,
  startOptionsFor,
} from '../../../workflows/contract.js';
import { CASH, GUEST, MANAGER } from '../../domain/fixtures.js';
import { eventually, gate } from '../../support/wait.js';
import { alwaysFail, useWorkflows } from '../harness.js';
import { createLog } from '../../../platform/log.js';
import { startCheckAfterRestore } from '../../../workers/payments/after-restore.js';

const { world, restartWorker, restaurant } = useWorkflows();
const UNTOUCHED = { onHand: 10, reserved: 0, wasted: 0 };

describe('deadlines', () => {
  test('managers are alerted at half time, and the order is cancelled at the deadline', async () => {
    const grill = await restaurant();
    await world.store.staff.add(
      {
        email: `${grill.id}@example.com`,
        name: 'Manager',
        role: 'manager',
        locations: [grill.id],
        passwordHash: '',
      },
      GUEST,
    );
    const order = await grill.place();

    await world.env.sleep('140s');
    expect(await grill.cases()).toEqual([]);
    await world.env.sleep('20s');
    await eventually(() =>
      expect(world.mail.at(-1)).toMatchObject({
        to: `${grill.id}@example.com`,
        subject: 'Order 1 at Soho Grill needs you',
      }),
    );
    expect((await order.read()).status).toBe('ORDER_PLACED');

    expect(await order.outcome()).toMatchObject({
      status: 'CANCELLED',
      payment: { held: 0, captured: 0 },
    });
    const { history, routedAt } = await order.read();
    expect(Math.round((history.at(-1).at - routedAt) / 10_000)).toBe(30);
    expect(await grill.patties()).toMatchObject(UNTOUCHED);
    expect(world.mail.filter(({ subject }) => subject.includes('cancelled'))).toHaveLength(1);
    expect(await grill.cases()).toEqual(['unaccepted']);
  });

  describe('after ten minutes in which no screen could connect', () => {
    async function placeBeforeOutage() {
      const order = await (await restaurant()).place();
      await world.store.uptime.noteUp(await world.env.currentTimeMs());
      // The time-skipping server would otherwise pass the deadline before the order has asked.
      const asked = gate();
      world.faults.set('measureOutage', (effect) => effect().finally(asked.resolve));
      await world.env.sleep('301s');
      await asked.promise;
      await world.env.sleep('299s');
      await world.store.uptime.noteUp(await world.env.currentTimeMs());
      return order;
    }
    afterEach(() => world.store.db.client.db().collection('uptime').deleteMany());

    test('a tablet that is back 40 seconds later can still accept', async () => {
      const order = await placeBeforeOutage();
      await world.env.sleep('40s');

      await order.signal('hand_over');

      expect(await order.outcome()).toMatchObject({
        status: 'COMPLETED',
        payment: { captured: 2500 },
      });
    });

    test('the deadline still comes, even if they never can again', async () => {
      const order = await placeBeforeOutage();
      expect((await order.read()).status).toBe('ORDER_PLACED');
      expect(await order.outcome()).toMatchObject({ status: 'CANCELLED', payment: { held: 0 } });
    });
  });

  test.each([
    ['accept', undefined, 'CANCELLED', 0, 'never_bumped', UNTOUCHED],
    ['start', undefined, 'COMPLETED', 2500, 'never_bumped', { onHand: 8, reserved: 0 }],
    ['ready', undefined, 'COMPLETED', 2500, 'never_collected', { onHand: 8, reserved: 0 }],
    ['ready', [CASH], 'CANCELLED', 0, 'never_collected', { onHand: 8, wasted: 2 }],
  ])(
    'an order forgotten after %s (paid by %j) ends %s with %i charged',
    async (action, payments, status, captured, kind, patties) => {
      const grill = await restaurant();
      const order = await grill.place({ payments });

      await order.signal(action);

      expect(await order.outcome()).toMatchObject({ status, payment: { held: 0, captured } });
      expect(await grill.cases()).toEqual([kind]);
      expect(await grill.patties()).toMatchObject(patties);
      expect(await grill.problems()).toEqual([]);
    },
  );

  test('a payment that is never answered is rejected, and its hold is released', async () => {
    world.faults.set('reserveAndAuthorize', async (effect) => effect().then(alwaysFail));
    const grill = await restaurant();
    const order = await grill.start(await grill.claim());

    expect(await order.outcome()).toMatchObject({ status: 'REJECTED' });
    expect((await order.read()).stop.code).toBe('checkout_abandoned');
    expect(await order.atProvider()).toMatchObject({ status: 'voided' });
    expect(await grill.patties()).toMatchObject(UNTOUCHED);
    expect(world.mail).toEqual([]);
  });

  test('a worker that comes to a checkout too late takes neither stock nor money', async () => {
    const grill = await restaurant();
    const order = await grill.start(await grill.claim({ ageMs: 6 * MINUTE }));

    expect(await order.outcome()).toMatchObject({ status: 'REJECTED' });
    expect(await order.atProvider()).toBeNull();
    expect(await grill.problems()).toEqual([]);
  });

  test('but it goes on with one that a dead worker had already paid for, and keeps its early signals', async () => {
    const grill = await restaurant();
    const checkout = await grill.claim({ ageMs: 6 * MINUTE });
    const ref = { orderId: checkout.order.id, locationId: grill.id };
    await world.activities.reserveStock(ref, [{ ingredient: 'patty', quantity: 2 }], false);
    const hold = holdOf(checkout.order, checkout.order.tenders[0]);
    await world.provider.authorize(hold, { token: 'sandbox_ok' });
    await world.store.payments.begin(hold);
    const holding = gate();
    let tries = 0;
    world.faults.set('reserveAndAuthorize', (effect) =>
      ++tries === 1 ? alwaysFail(effect) : holding.promise.then(effect),
    );

    const order = await grill.start(checkout);
    await order.signal('hand_over');
    holding.resolve();

    expect(await order.outcome()).toMatchObject({
      status: 'COMPLETED',
      payment: { captured: 2500 },
    });
    expect(await grill.patties()).toMatchObject({ onHand: 8, reserved: 0 });
  });

  test('a paid order that cannot reach the kitchen gives the money back', async () => {
    world.faults.set('publishPlacement', alwaysFail);
    const grill = await restaurant();
    const order = await grill.start(await grill.claim());
    await eventually(async () =>
      expect(await order.atProvider()).toMatchObject({ status: 'held' }),
    );

    await world.env.sleep('6m');
    await eventually(async () =>
      expect(await order.atProvider()).toMatchObject({ status: 'voided' }),
    );
    world.faults.clear();

    expect(await order.outcome()).toMatchObject({ status: 'CANCELLED', payment: { held: 0 } });
    expect(await grill.patties()).toMatchObject(UNTOUCHED);
    expect(world.mail.filter(({ id }) => id.endsWith('placed'))).toEqual([]);
    expect(await grill.problems()).toEqual([]);
  });

  test('so does a scheduled one whose tickets cannot be planned', async () => {
    world.faults.set('routeToKitchen', alwaysFail);
    const grill = await restaurant();
    const scheduledFor = iso((await world.env.currentTimeMs()) + 30 * MINUTE);
    const order = await grill.place({ scheduledFor });

    expect(await order.outcome()).toMatchObject({
      status: 'CANCELLED',
      reason: 'This order could not be sent to the kitchen.',
    });
    expect(await order.atProvider()).toMatchObject({ status: 'voided' });
    expect(await grill.problems()).toEqual([]);
  });
});

test('stock that went between the quote and the reservation is refused before any charge', async () => {
  const grill = await restaurant({ patties: 1 });
  const order = await grill.place();

  expect((await order.read()).stop).toMatchObject({
    code: 'sold_out',
    detail: expect.stringContaining('Burger'),
  });
  expect(await order.outcome()).toMatchObject({ status: 'REJECTED' });
  expect(await order.atProvider()).toBeNull();
  expect(await grill.problems()).toEqual([]);
});

test('an order whose confirmation cannot be written reaches the kitchen, and its guest hears later', async () => {
  const grill = await restaurant();
  const templates = jest.spyOn(world.store.notificationTemplates, 'get');
  templates.mockRejectedValueOnce(new Error('A test says that this is broken'));

  const order = await grill.place().finally(() => templates.mockRestore());

  expect(await order.read()).toMatchObject({
    status: 'ORDER_PLACED',
    routedAt: expect.any(Number),
  });
  await eventually(() => expect(world.mail).toMatchObject([{ id: `${order.id}-placed` }]));
  await order.cancel();
});

test('a card that answers after its checkout was given up is released at once', async () => {
  const grill = await restaurant();
  const { order } = await grill.claim();
  const hold = holdOf(order, order.tenders[0]);
  const authorize = world.provider.authorize.bind(world.provider);
  jest.spyOn(world.provider, 'authorize').mockImplementationOnce(async (...args) => {
    await world.activities.releasePayment(hold);
    return authorize(...args);
  });

  await world.activities.reserveAndAuthorize(
    { orderId: order.id, locationId: grill.id },
    { ingredients: [], payment: { hold, token: 'sandbox_ok', isRecordedLater: true } },
  );

  expect(await world.provider.find(hold)).toMatchObject({ status: 'voided' });
});

test('a checkout that runs again minutes later keeps the times of the tickets that the kitchen has', async () => {
  const grill = await restaurant();
  const checkout = await grill.claim({ ageMs: 3 * MINUTE });
  const { id, plannedRound } = checkout.order;
  await world.store.kitchen.route(id, 't', plannedRound);

  const order = await grill.start(checkout);

  await order.becomes({
    promisedAt: plannedRound.readyAt,
    tickets: plannedRound.tickets.map(({ id, fireAt }) => ({ id, fireAt })),
  });
  expect(await world.store.payments.get({ key: `${id}-p1` })).toMatchObject({
    state: { status: 'held' },
  });
  await order.cancel();
});

describe("a provider's outage", () => {
  test('holds up no hand-over, and becomes a case that resolves itself', async () => {
    world.faults.set('capturePayment', alwaysFail);
    const grill = await restaurant();
    const order = await grill.place();
    await order.signal('ready');
    await order.becomes({ status: 'READY_FOR_PICKUP' });

    await order.signal('hand_over');
    await order.becomes({ status: 'COMPLETED', stock: 'settled', settledAt: null });
    await world.env.sleep('11m');
    await eventually(async () => expect(await grill.cases()).toEqual(['capture_failed']));
    world.faults.clear();

    expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 2500 } });
    expect(await grill.cases('resolved')).toEqual(['capture_failed']);
    expect(await grill.problems()).toEqual([]);
  });

  test('that never ends leaves a case and an unbalanced day, with the stock back all the same', async () => {
    world.faults.set('releasePayment', alwaysFail);
    const grill = await restaurant();
    const order = await grill.place();

    await order.workflow.cancel();

    expect(await order.outcome()).toMatchObject({ status: 'CANCELLED', payment: { held: 2500 } });
    expect(await grill.cases()).toEqual(['release_failed']);
    expect(await grill.patties()).toMatchObject(UNTOUCHED);
    expect(await grill.problems()).toMatchObject([{ kind: 'payment_still_held' }]);
  });

  test('a hold that lapsed before the capture becomes a case', async () => {
    const grill = await restaurant();
    const order = await grill.place();
    await world.provider.void({ key: `${order.id}-p1` });

    await order.signal('hand_over');

    expect(await order.outcome()).toMatchObject({ status: 'COMPLETED', payment: { captured: 0 } });
    expect(await grill.cases()).toEqual(['hold_expired']);
  });
});

test('a hand-over that meets a checkout being run again takes no stock until both are in history', async () => {
  const wasLocal = [];
  world.faults.set('closeSale', (effect) => {
    wasLocal.push(activityInfo().isLocal);
    return effect();
  });
  const grill = await restaurant();
  const checkout = await grill.claim();

  const overtaken = await world.env.client.workflow.signalWithStart(ORDER_WORKFLOW, {
    ...startOptionsFor(checkout.order),
    args: [checkout],
    signal: KITCHEN_SIGNALS.hand_over,
    signalArgs: [{ key: 'tap', action: 'hand_over', by: { role: 'kitchen' } }],
  });
  expect(await overtaken.result()).toMatchObject({
    status: 'COMPLETED',
    payment: { captured: 2500 },
  });
  const usual = await grill.place();
  await usual.signal('hand_over');
  await usual.outcome();

  expect(wasLocal).toEqual([false, true]);
});

test('what was said before any worker finished the checkout is heard in turn', async () => {
  const grill = await restaurant();
  let order, cancelling;

  await restartWorker(async () => {
    order = await grill.start(await grill.claim());
    for (const action of ['ready', 'recall', 'ready']) await order.signal(action);
    cancelling = order.workflow.executeUpdate(cancelOrder, {
      args: [{ by: MANAGER, reason: 'Plans changed.', wasPlaced: true }],
    });
  });

  expect(await cancelling).toBe('CANCELLED');
  await order.outcome();
  expect((await order.read()).history.slice(-4).map(({ to }) => to)).toEqual([
    'READY_FOR_PICKUP',
    'PREPARING',
    'READY_FOR_PICKUP',
    'CANCELLED',
  ]);
  expect(await grill.patties()).toMatchObject({ onHand: 8, reserved: 0, wasted: 2 });
});

/** It goes on when `card` is resolved. */
async function stalledCheckout(grill) {
  const card = gate();
  let tries = 0;
  world.faults.set('reserveAndAuthorize', (effect) =>
    ++tries === 1 ? alwaysFail(effect) : card.promise.then(effect),
  );
  const order = await grill.start(await grill.claim());
  await eventually(() => expect(tries).toBe(2));
  return { order, card };
}

test('an edit that overtakes a checkout which runs again waits for it', async () => {
  const grill = await restaurant();
  const { order, card } = await stalledCheckout(grill);

  const edit = order.edit({ remove: { l1: 1 } });
  await eventually(async () => {
    const { events } = await order.workflow.fetchHistory();
    expect(events.some((event) => event.workflowExecutionUpdateAcceptedEventAttributes)).toBe(true);
  });
  card.resolve();

  expect(await edit).toBe('ORDER_PLACED');
  expect(await grill.patties()).toMatchObject({ reserved: 1 });
  await order.cancel();
  expect(await order.outcome()).toMatchObject({ status: 'CANCELLED', payment: { held: 0 } });
});

test('a cancellation that overtakes a checkout which runs again still finds the food cooked', async () => {
  const grill = await restaurant();
  const { order, card } = await stalledCheckout(grill);

  await order.signal('start');
  await order.workflow.startUpdate(cancelOrder, {
    args: [{ by: MANAGER, reason: 'Plans changed.', wasPlaced: true }],
    waitForStage: 'ACCEPTED',
  });
  card.resolve();

  expect(await order.outcome()).toMatchObject({ status: 'CANCELLED', payment: { held: 0 } });
  expect(await grill.patties()).toMatchObject({ onHand: 8, reserved: 0, wasted: 2 });
  expect(await grill.problems()).toEqual([]);
});

test('after a restore, an open order whose hold is gone is found before anyone hands it over', async () => {
  const grill = await restaurant();
  const order = await grill.place();
  await order.signal('accept');
  await world.provider.void({ key: `${order.id}-p1` });
  await world.store.restores.note();

  const log = createLog('test', { HOTPASS_LOG_LEVEL: 'error' });
  const check = startCheckAfterRestore({ store: world.store, temporal: world.env.client }, log);
  await eventually(async () => expect(await grill.cases()).toEqual(['hold_expired'])).finally(() =>
    check.stop(),
  );

  expect(await world.store.restores.isUnchecked()).toBe(false);
  await order.cancel();
  expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 0 } });
});
