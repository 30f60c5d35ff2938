import { ApplicationFailure } from '@temporalio/common';
import { holdKey } from '../../../domain/payments/payments.js';
import { turnAt } from '../../../domain/payments/readers.js';
import { DAY, HOUR, iso } from '../../../domain/time.js';
import { TASK_QUEUE } from '../../../workflows/contract.js';
import { CASH, MANAGER } from '../../domain/fixtures.js';
import { eventually } from '../../support/wait.js';
import { alwaysFail, useWorkflows } from '../harness.js';

const { world, restaurant, skipTo } = useWorkflows();

async function waitingAtReader() {
  const grill = await restaurant();
  const order = await grill.place({ payments: [CASH] });
  await order.pay(await grill.reader());
  return { grill, order };
}

const answerOf = async (order) => (await order.read()).edits.at(-1)?.refusal?.detail;

test('a hold that would lapse before a later day’s order is charged in time, and what an edit takes off goes back', async () => {
  const now = await world.env.currentTimeMs();
  const heldUntil = now + 36 * HOUR;
  world.faults.set('watchReader', async (effect) => {
    const news = await effect();
    return news.state ? { ...news, state: { ...news.state, heldUntil } } : news;
  });
  const grill = await restaurant();
  const order = await grill.place({ payments: [CASH], scheduledFor: iso(now + 4 * DAY) });
  await order.pay(await grill.reader());
  await order.tapCard('r2');
  await order.becomes({ tenders: [{}, { isSpare: false }] });

  await skipTo(heldUntil - HOUR);
  await eventually(async () =>
    expect(await order.atProvider('r2')).toMatchObject({ captured: 2500 }),
  );
  const fries = (await order.read()).lines.find(({ item }) => item === 'fries');
  await order.edit({ remove: { [fries.id]: 1 }, payments: [] });
  await order.flag({ isExpedited: true });
  await order.becomes({ routedAt: expect.any(Number) });
  await order.signal('hand_over');
  await order.outcome();

  const { captured, refunded } = await order.atProvider('r2');
  expect([refunded > 0, captured - refunded]).toEqual([true, (await order.read()).totals.total]);
});

test('the order can be edited while a reader waits, and the card then pays what it was sent for', async () => {
  const { grill, order } = await waitingAtReader();

  expect(await order.edit({ add: { fries: 1 }, payments: [], by: MANAGER })).toBe('ORDER_PLACED');
  await order.tapCard('r2');

  await order.becomes({
    tenders: [{}, { id: 'r2', status: 'held', isSpare: false, amount: 2500 }],
  });
  await order.signal('hand_over');
  await order.pay(CASH);
  await order.signal('hand_over');
  await order.outcome();
  expect(await order.atProvider('r2')).toMatchObject({ captured: 2500 });
  expect(turnAt(await world.store.readers.get(grill.id, 'front'), Date.now())).toBeNull();
});

test('an attempt ends after three minutes with no card', async () => {
  let looks = 0;
  // Time is skipped only between tries, so every other look fails and is put off.
  world.faults.set('watchReader', async () => {
    if (looks++ % 2 === 1) return 'waiting';
    throw ApplicationFailure.create({ nextRetryDelay: '30s' });
  });
  const options = { workflowId: 'no-card', taskQueue: TASK_QUEUE, args: [{ key: 'hold' }] };

  const outcome = await world.env.client.workflow.execute('readerPaymentWorkflow', options);

  expect([outcome, looks]).toEqual([{ failure: 'timed_out' }, 12]);
});

test('a card that was approved while every answer was lost is voided', async () => {
  world.faults.set('watchReader', (effect) => effect().then(alwaysFail));
  const { order } = await waitingAtReader();
  await order.tapCard('r2');
  await eventually(async () =>
    expect((await world.store.payments.get({ key: holdKey(order.id, 'r2') })).state.status).toBe(
      'held',
    ),
  );

  await world.env.sleep('50s');

  await eventually(async () => expect(await answerOf(order)).toMatch(/Nothing was charged/));
  await eventually(async () =>
    expect(await order.atProvider('r2')).toMatchObject({ status: 'voided' }),
  );
  await order.cancel();
  await order.outcome();
});

// Last, because Temporal's test server skips no more time once an activity's workflow is terminated.
test('an order whose workflow is terminated while a reader waits is cleared by its recovery', async () => {
  const { grill, order } = await waitingAtReader();
  await eventually(async () =>
    expect(await order.atProvider('r2')).toMatchObject({ status: 'action_needed' }),
  );

  await order.workflow.terminate();
  await order.tapCard('r2');
  await (await grill.recover(await order.read())).outcome();

  expect(await order.atProvider('r2')).toMatchObject({ status: 'voided' });
  expect(turnAt(await world.store.readers.get(grill.id, 'front'), Date.now())).toBeNull();
});
