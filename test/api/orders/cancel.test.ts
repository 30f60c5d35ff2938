import { client } from '../../support/http.js';
import { restaurant } from '../../support/restaurant.js';
import { sharedTemporal } from '../../support/servers/servers.js';
import { eventually } from '../../support/wait.js';

const temporal = sharedTemporal();
const cancel = (who, order, body?) => who.post(`/v1/orders/${order.id}/cancel`, body);

test('a guest cancels before cooking: the stock is back and nothing is kept, also when repeated', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 2 });
  const guest = client(order.accessToken);

  const first = await cancel(guest, order, { reason: 'Wrong restaurant' });

  expect(first).toMatchObject({
    status: 200,
    body: { status: 'CANCELLED', tickets: [{ status: 'cancelled' }] },
  });
  expect(first.body.history.at(-1)).toMatchObject({ by: 'guest', reason: 'Wrong restaurant' });
  expect(await grill.stock()).toMatchObject({ onHand: 10, reserved: 0, wasted: 0 });
  expect((await grill.settled(order)).payment).toEqual({ held: 0, captured: 0, refunded: 0 });
  expect(await cancel(guest, order)).toMatchObject({
    status: 200,
    body: { history: first.body.history },
  });
  expect(await grill.problems()).toEqual([]);
});

test('once cooking has started only staff can cancel, and what was started is waste', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 2, double: 1 });
  await (await grill.tablet()).signal(order, 'start', { lineId: order.lines[0].id });

  expect(await cancel(client(order.accessToken), order)).toMatchObject({
    status: 409,
    body: { code: 'too_late' },
  });
  expect((await cancel(await grill.as('manager'), order)).status).toBe(200);

  expect(await grill.stock()).toMatchObject({ onHand: 8, reserved: 0, wasted: 2 });
  await grill.settled(order);
  expect(await grill.problems()).toEqual([]);
});

test('cancelling after the card was charged refunds it, and after hand-over is too late', async () => {
  const grill = await restaurant();
  const [ready, gone] = [await grill.place({ burger: 1 }), await grill.place({ burger: 1 })];
  const tablet = await grill.tablet();
  await tablet.signal(ready, 'ready');
  await tablet.signal(gone, 'hand_over');
  await grill.becomes(ready, { payment: { captured: 1000 } });

  await cancel(grill.admin, ready);

  expect((await grill.settled(ready)).payment).toEqual({ held: 0, captured: 1000, refunded: 1000 });
  await grill.settled(gone);
  expect((await cancel(grill.admin, gone)).body.code).toBe('too_late');
  expect(await grill.problems()).toEqual([]);
});

test('when a bump and a cancellation cross, money, stock and the screen agree with the winner', async () => {
  const grill = await restaurant();
  const orders = await Promise.all(Array.from({ length: 8 }, () => grill.place({ burger: 1 })));
  const tablet = await grill.tablet();

  const answers = await Promise.all(
    orders.map(
      async (order) =>
        (
          await Promise.all([
            cancel(client(order.accessToken), order),
            tablet.signal(order, 'ready'),
          ])
        )[0],
    ),
  );

  for (const [index, order] of orders.entries()) {
    const outcome =
      answers[index].status === 200
        ? { status: 'CANCELLED', payment: { held: 0, captured: 0 } }
        : { status: 'READY_FOR_PICKUP', payment: { held: 0, captured: 1000 } };
    await tablet.next({ order: { id: order.id, ...outcome } });
  }
  const cooked = answers.filter(({ status }) => status === 409).length;
  expect(await grill.stock()).toMatchObject({ onHand: 10, reserved: cooked, wasted: 0 });
});

test('with no screen on, managers are alerted, the order is cancelled, and the guest is told once', async () => {
  const grill = await restaurant({ acceptWithinSeconds: 2 });
  const order = await grill.place({ burger: 1 });

  expect(await grill.settled(order)).toMatchObject({
    status: 'CANCELLED',
    payment: { held: 0, captured: 0 },
  });
  await temporal.workflow.getHandle(`order-${order.id}`).result();

  expect(await grill.stock()).toMatchObject({ available: 10 });
  const [opened] = await grill.list('cases');
  expect(opened).toMatchObject({ kind: 'unaccepted', orderId: order.id });
  const told = await grill.list('notifications');
  expect(told.flatMap(({ milestone }) => milestone ?? [])).toEqual(['cancelled', 'placed']);
  expect(told).toContainEqual(expect.objectContaining({ caseId: opened.id }));

  await grill.admin.post(`${grill.path}/cases/${opened.id}/resolve`, {
    resolution: 'Turned the screen on',
  });
  expect(await grill.list('cases')).toEqual([]);
  expect(await grill.list('cases?status=resolved')).toMatchObject([
    { resolution: 'Turned the screen on' },
  ]);
  expect(await grill.list('audit')).toContainEqual(
    expect.objectContaining({
      action: 'case.resolved',
      by: { role: 'admin', id: 'test-admin' },
      reason: 'Turned the screen on',
    }),
  );
});

test('an operator who cancels the workflow takes the normal exit', async () => {
  const grill = await restaurant();
  const order = await grill.place({ burger: 1 });
  const workflow = temporal.workflow.getHandle(`order-${order.id}`);

  await workflow.cancel();

  expect(await workflow.result()).toMatchObject({ status: 'CANCELLED', payment: { held: 0 } });
  expect((await grill.read(order)).history.at(-1)).toMatchObject({
    to: 'CANCELLED',
    by: 'operator',
  });
  expect(await grill.problems()).toEqual([]);
  await eventually(async () => {
    const query = `HotpassLocation = '${grill.id}' AND HotpassNumber = 1 AND HotpassStatus = 'CANCELLED'`;
    expect((await temporal.workflow.count(query)).count).toBe(1);
  });
});

test('the sweep settles an order whose workflow was terminated, and leaves the others alone', async () => {
  const grill = await restaurant();
  const [lost, other] = [await grill.place({ burger: 2 }), await grill.place({ burger: 1 })];
  await (await grill.tablet()).signal(lost, 'start');
  await grill.becomes(lost, { status: 'PREPARING' });
  await temporal.workflow.getHandle(`order-${lost.id}`).terminate();

  await temporal.schedule.getHandle('hotpass-sweep').trigger('BUFFER_ONE');

  expect(await grill.settled(lost)).toMatchObject({
    status: 'CANCELLED',
    payment: { held: 0, captured: 0 },
  });
  expect(await grill.stock()).toMatchObject({ onHand: 8, reserved: 1, wasted: 2 });
  await eventually(async () =>
    expect(await grill.list('cases')).toMatchObject([{ kind: 'workflow_lost', orderId: lost.id }]),
  );
  expect((await grill.read(other)).status).toBe('ORDER_PLACED');
  expect(await grill.problems()).toEqual([]);
});
