import { GUEST, MANAGER } from '../../domain/fixtures.js';
import { gate } from '../../support/wait.js';
import { expectNothingKept, expectSoldFor, SLOTS, SWAP } from './editing.js';
import { useWorkflows } from '../harness.js';

const { world, restaurant } = useWorkflows();

/** Stops an activity's next call before its effect, until the test lets it go on. */
function holdUp(activity) {
  const [reached, released] = [gate(), gate()];
  world.faults.set(activity, async (effect) => {
    world.faults.delete(activity);
    reached.resolve();
    await released.promise;
    return effect();
  });
  return { reached: reached.promise, release: released.resolve };
}

test.each([
  ['start', GUEST, 'PREPARING'],
  ['ready', MANAGER, 'READY_FOR_PICKUP'],
])("the old order stands when the kitchen's %s overtakes the edit", async (action, by, status) => {
  const grill = await restaurant();
  const order = await grill.place();
  const card = holdUp('authorizePayment');

  const answer = order.edit({ add: { burger: 1 }, by });
  await card.reached;
  await order.signal(action);
  await order.becomes({ status });
  card.release();

  expect(await answer).toMatchObject({ refusal: { code: 'too_late' } });
  await expectNothingKept(order, 'e1-p1');
  await expectSoldFor(grill, order, 2500, 8);
});

describe.each(['adjustStock', 'authorizePayment', 'routeToKitchen'])(
  'while an edit waits for %s',
  (activity) => {
    async function midEdit() {
      const grill = await restaurant(SLOTS);
      const order = await grill.place();
      const step = holdUp(activity);
      const answer = order.edit(SWAP).catch(() => 'no answer');
      await step.reached;
      return { grill, order, step, answer };
    }

    async function expectAllUndone(grill, order) {
      expect(await order.outcome()).toMatchObject({
        status: 'CANCELLED',
        payment: { held: 0, captured: 0 },
      });
      await expectNothingKept(order, 'e1-p1');
      expect(await grill.patties()).toMatchObject({ onHand: 10, reserved: 0 });
      expect(await grill.booked()).toEqual({ orders: 0, items: 0 });
      expect(await grill.problems()).toEqual([]);
    }

    test('a cancellation undoes both', async () => {
      const { grill, order, step, answer } = await midEdit();
      await order.signal('refuse');
      step.release();

      expect(await answer).toMatchObject({ refusal: { code: 'too_late' } });
      await expectAllUndone(grill, order);
    });

    test('a hand-over sells the old order', async () => {
      const { grill, order, step, answer } = await midEdit();
      await order.signal('hand_over');
      step.release();

      expect(await answer).toMatchObject({ refusal: { code: 'too_late' } });
      expect(await order.outcome()).toMatchObject({ payment: { held: 0, captured: 2500 } });
      expect(await grill.patties()).toMatchObject({ onHand: 8, reserved: 0 });
      expect(await grill.problems()).toEqual([]);
    });

    test('a terminated workflow is recovered, and the late step takes nothing', async () => {
      const { grill, order, step } = await midEdit();
      await order.workflow.terminate();
      const recovered = await grill.recover(await order.read());
      await recovered.becomes({ settledAt: expect.any(Number) });
      step.release();

      await expectAllUndone(grill, recovered);
    });
  },
);
