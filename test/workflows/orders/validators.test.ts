import {
  cancelOrder,
  editOrder,
  flagOrder,
  ORDER_WORKFLOW,
  payOrder,
} from '../../../workflows/contract.js';
import { resolveDelivery } from '../../../workflows/delivery/contract.js';
import { taskQueueOf } from '../../../workflows/version-contract.js';
import { CARD, CASH, GUEST, MANAGER } from '../../domain/fixtures.js';
import { expectSoldFor } from './editing.js';
import { useWorkflows } from '../harness.js';

const { world, restaurant } = useWorkflows();

async function acceptedUpdatesOf(order) {
  const { events } = await order.workflow.fetchHistory();
  return events.flatMap(
    (event) =>
      event.workflowExecutionUpdateAcceptedEventAttributes?.acceptedRequest.input.name ?? [],
  );
}

test('what the rules refuse never enters history', async () => {
  const grill = await restaurant();
  const order = await grill.place();
  await order.signal('start');
  await order.becomes({ status: 'PREPARING' });

  const answers = [
    await order.edit({ add: { burger: 1 } }),
    await order.cancel(GUEST),
    await order.pay(CASH),
    await order.ask(resolveDelivery, { choice: 'refund', by: MANAGER }),
  ];

  expect(answers.map(({ refusal }) => refusal.code)).toEqual([
    'too_late',
    'too_late',
    'conflict',
    'conflict',
  ]);
  expect(await acceptedUpdatesOf(order)).toEqual(['placeOrder']);
  await expectSoldFor(grill, order, 2500, 8);
});

test('a malformed update, such as one typed in the Web UI, does not stall the order', async () => {
  const grill = await restaurant();
  const order = await grill.place();
  const request = { key: 'key', fingerprint: 'key', by: MANAGER };

  for (const [update, argument] of [
    [cancelOrder, undefined],
    [cancelOrder, { reason: 'Nobody is named.' }],
    [editOrder, request],
    [payOrder, { ...request, payment: null }],
    [flagOrder, { totals: { total: 0 } }],
    [resolveDelivery, { choice: 'keep', by: MANAGER }],
  ]) {
    const sent = order.workflow.executeUpdate(update, { args: [argument] });
    await expect(sent).rejects.toThrow('Workflow Update failed');
  }

  expect(await acceptedUpdatesOf(order)).toEqual(['placeOrder']);
  await expectSoldFor(grill, order, 2500, 8);
});

test('after 50 edits that failed, an order is still changed and paid', async () => {
  const grill = await restaurant({ patties: 2 });
  const order = await grill.place({ payments: [CASH] });
  for (let count = 0; count < 50; count++) {
    const answer = await order.edit({ add: { burger: 1 }, payments: [] });
    expect(answer).toMatchObject({ refusal: { code: 'sold_out' } });
  }

  expect(await order.edit({ add: { fries: 1 }, payments: [] })).toBe('ORDER_PLACED');
  expect(await order.pay(CARD)).toBe('ORDER_PLACED');

  await expectSoldFor(grill, order, 3000, 0);
});

test('an order that a version 1 API starts runs under version 1, whoever priced it', async () => {
  const checkout = await (await restaurant()).claim();
  const { id, rulesVersion } = checkout.order;

  const workflow = await world.env.client.workflow.start(ORDER_WORKFLOW, {
    workflowId: `order-${id}`,
    taskQueue: taskQueueOf(1),
    args: [checkout],
  });
  await workflow.result();

  expect([rulesVersion, (await world.store.orders.get(id)).rulesVersion]).toEqual([2, 1]);
});
