import { DAY, iso } from '../../../domain/time.js';
import {
  DEMO_REFILL_WORKFLOW,
  LOW_STOCK_WORKFLOW,
  TASK_QUEUE,
} from '../../../workflows/contract.js';
import { dish, DISHES, GUEST, MANAGER } from '../../domain/fixtures.js';
import { expectSoldFor } from './editing.js';
import { alwaysFail, useWorkflows } from '../harness.js';

const { world, restaurant } = useWorkflows();

/** Two burgers and fries, and then a count that finds so many patties. */
async function runOut(patties, purchase?) {
  const grill = await restaurant();
  const order = await grill.place(purchase);
  await order.signal('accept');
  await grill.move('patty', 'count', patties);
  await grill.hearOfStock();
  await order.becomes({ shortage: { lines: [{ id: 'l1' }] } });
  return { grill, order };
}

function failTwice(activity, when) {
  const tries = { count: 0 };
  world.faults.set(activity, async (effect) =>
    ++tries.count > 2 ? effect() : alwaysFail(when === 'after' ? await effect() : effect),
  );
  return tries;
}

test('with no answer in time only what is lacking is dropped, and not charged', async () => {
  const { grill, order } = await runOut(1);

  await world.env.sleep('100s');
  expect(await order.read()).toMatchObject({ revision: 1 });
  await world.env.sleep('30s');
  await order.becomes({ shortage: null, removed: [{ name: 'Burger', quantity: 1 }] });

  await expectSoldFor(grill, order, 1500, 0);
  expect(world.mail.filter(({ subject }) => subject.includes('decision'))).toHaveLength(1);
});

test('an order with nothing left is cancelled and its hold released', async () => {
  const { grill, order } = await runOut(0, { lines: [{ item: 'burger', quantity: 2 }] });

  expect(await order.outcome()).toMatchObject({
    status: 'CANCELLED',
    reason: expect.stringContaining('run out of Burger'),
  });
  expect(await order.atProvider()).toMatchObject({ status: 'voided' });
  expect(await grill.patties()).toMatchObject({ onHand: 0, reserved: 0, wasted: 0 });
  expect(await grill.problems()).toEqual([]);
});

test('a delivery that nobody told the order of still saves the dish at the deadline', async () => {
  const { grill, order } = await runOut(0);

  await grill.deliver(5);
  await world.env.sleep('130s');

  await order.becomes({ shortage: null, revision: 1 });
  await expectSoldFor(grill, order, 2500, 3);
});

test('a guest can swap after the rest was cooked, and the order is ready once it has only what is', async () => {
  const { grill, order } = await runOut(0);
  await order.signal('ready');
  await order.becomes({
    status: 'PREPARING',
    lines: [{ startedAt: null }, { readyAt: expect.any(Number) }],
  });

  expect(await order.edit({ remove: { l2: 1 } })).toMatchObject({ refusal: { code: 'too_late' } });
  expect(await order.edit({ remove: { l1: 1 }, add: { fries: 1 }, payments: [] })).toBe(
    'PREPARING',
  );
  await order.signal('ready');
  expect(await order.edit({ remove: { l1: 1 } })).toBe('READY_FOR_PICKUP');

  await expectSoldFor(grill, order, 1000, 0);
});

test('a guest can cancel though cooking has started, and what was cooked is waste', async () => {
  const { grill, order } = await runOut(0);
  await order.signal('start');

  expect(await order.cancel(GUEST)).toBe('CANCELLED');
  await order.outcome();

  expect(await world.store.ingredients.get(grill.id, 'potato')).toMatchObject({
    reserved: 0,
    wasted: 200,
  });
  expect(await grill.patties()).toMatchObject({ onHand: 0, reserved: 0, wasted: 0 });
  expect(await grill.problems()).toEqual([]);
});

test('a swap for something that is just as short is asked about again', async () => {
  const { grill, order } = await runOut(0);

  await order.edit({ remove: { l1: 2 }, add: { double: 1 }, payments: [] });

  await order.becomes({ shortage: { lines: [{ id: 'e1-l1', quantity: 1 }] } });
  await world.env.sleep('130s');
  await order.becomes({ revision: 3 });
  await expectSoldFor(grill, order, 500, 0);
});

describe.each(['before', 'after'])('failing %s its effect', (when) => {
  test.each(['findShortage', 'wasteStock'])(
    '%s changes nothing for a meal whose side is 86ed half-way',
    async (activity) => {
      const tries = failTwice(activity, when);
      const combo = dish(
        'combo',
        'Combo',
        1400,
        {},
        { components: ['burger', 'fries'].map((item) => ({ item, quantity: 1 })) },
      );
      const grill = await restaurant({ dishes: [...DISHES, combo] });
      const order = await grill.place({
        lines: ['combo', 'double'].map((item) => ({ item, quantity: 1 })),
      });
      await order.signal('start', { lineId: 'l1-1' });
      await order.becomes({ status: 'PREPARING' });

      await world.store.eightySixes.put(grill.id, {
        kind: 'item',
        id: 'fries',
        by: MANAGER,
        until: null,
        keepOrders: false,
      });
      await world.activities.reviewShortages();
      await order.becomes({ shortage: { lines: [{ id: 'l1', missing: ['l1-2'] }] } });
      await world.env.sleep('7m');
      await order.becomes({ revision: 2 });
      await order.signal('hand_over');

      expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 1300 } });
      expect(tries.count).toBeGreaterThan(2);
      expect(await grill.patties()).toMatchObject({ onHand: 7, reserved: 0, wasted: 1 });
      expect(await grill.problems()).toEqual([]);
    },
  );

  test('claimStock holds the stock of a later day once', async () => {
    const tries = failTwice('claimStock', when);
    const grill = await restaurant();
    const order = await grill.place({
      scheduledFor: iso((await world.env.currentTimeMs()) + 2 * DAY),
    });

    await order.flag({ isExpedited: true });

    await expectSoldFor(grill, order, 2500, 8);
    expect(tries.count).toBe(3);
  });

  test.each([
    ['notifyStockKeepers', LOW_STOCK_WORKFLOW, { onHand: 0 }, 1],
    ['refillDemoStock', DEMO_REFILL_WORKFLOW, { onHand: 5000 }, 0],
  ])('%s happens once, and only where it should', async (activity, workflow, patties, messages) => {
    const tries = failTwice(activity, when);
    const [demo, real] = [
      await restaurant({ isDemo: true, patties: 0 }),
      await restaurant({ patties: 0 }),
    ];
    const args = [{ id: demo.id, locationId: demo.id, ingredient: 'patty' }];

    await world.env.client.workflow.execute(workflow, {
      workflowId: demo.id,
      taskQueue: TASK_QUEUE,
      args,
    });

    expect(tries.count).toBe(3);
    expect([await demo.patties(), await real.patties()]).toMatchObject([patties, { onHand: 0 }]);
    expect(await demo.notifications()).toHaveLength(messages);
  });
});
