import { randomUUID } from 'node:crypto';
import { refundStartOptions } from '../../../workflows/contract.js';
import { CARD, MANAGER } from '../../domain/fixtures.js';
import { eventually } from '../../support/wait.js';
import { alwaysFail, useWorkflows } from '../harness.js';

const { world, restaurant } = useWorkflows();

/** A refund of 10.00 that MongoDB knows of, started as the sweep starts one whose API died. */
async function refunding(purchase?) {
  const grill = await restaurant();
  const order = await grill.place(purchase);
  await order.signal('hand_over');
  await order.outcome();
  const details = {
    id: randomUUID(),
    orderId: order.id,
    locationId: grill.id,
    day: '2027-01-01',
    by: MANAGER,
    reason: null,
    createdAt: Date.now(),
  };
  const refund = await world.store.refunds.begin(details, { amount: 1000 });
  await world.activities.resumeRefunds();
  return {
    grill,
    order,
    outcome: () =>
      world.env.client.workflow.getHandle(refundStartOptions(refund).workflowId).result(),
  };
}

test.each(
  ['refundTender', 'recordRefund'].flatMap((activity) =>
    ['before', 'after'].map((when) => [activity, when]),
  ),
)('a refund is paid once when %s fails %s its effect', async (activity, when) => {
  let tries = 0;
  world.faults.set(activity, async (effect) =>
    ++tries > 2 ? effect() : alwaysFail(when === 'after' ? await effect() : effect),
  );
  const { grill, order, outcome } = await refunding();

  expect(await outcome()).toBe('succeeded');
  expect(tries).toBe(3);
  expect([(await order.atProvider()).refunded, (await order.read()).tenders[0].refunded]).toEqual([
    1000, 1000,
  ]);
  expect(await grill.problems()).toEqual([]);
});

test("a provider's outage makes one case, which resolves itself when the refund goes through", async () => {
  let tries = 0;
  world.faults.set('refundTender', alwaysFail);
  world.faults.set('openCase', async (effect) =>
    ++tries > 1 ? effect() : effect().then(alwaysFail),
  );
  const { grill, order, outcome } = await refunding();

  await world.env.sleep('11m');
  await eventually(async () => expect(await grill.cases()).toEqual(['refund_failed']));
  world.faults.clear();

  expect(await outcome()).toBe('succeeded');
  expect(await grill.cases('resolved')).toEqual(['refund_failed']);
  expect((await order.atProvider()).refunded).toBe(1000);
});

test('a refund that the provider keeps pending becomes a case after three days, and still ends', async () => {
  world.faults.set('refundTender', async () => 'pending');
  const { grill, order, outcome } = await refunding();

  await world.env.sleep('2d');
  expect(await grill.cases()).toEqual([]);
  await world.env.sleep('2d');
  await eventually(async () => expect(await grill.cases()).toEqual(['refund_failed']));
  expect((await order.read()).tenders[0].refunded).toBe(0);
  world.faults.clear();

  expect(await outcome()).toBe('succeeded');
  expect(await grill.cases()).toEqual([]);
});

test("what went back to one card shows while another card's provider does not answer", async () => {
  world.faults.set('refundTender', (effect, _refund, { tenderId }) =>
    tenderId === 'p1' ? alwaysFail(effect) : effect(),
  );
  const { order, outcome } = await refunding({ payments: [{ ...CARD, amount: 1000 }, CARD] });

  await order.becomes({ tenders: [{ refunded: 0 }, { refunded: 600 }] });
  world.faults.clear();

  expect(await outcome()).toBe('succeeded');
  expect(await order.read()).toMatchObject({ tenders: [{ refunded: 400 }, { refunded: 600 }] });
});
