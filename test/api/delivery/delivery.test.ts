import { simulate } from '../../../simulator/simulate.js';
import { deliverer, NEARBY, TO_THE_DOOR } from '../../support/delivery.js';
import { must, SHARED, tokenFor } from '../../support/http.js';
import { sharedDatabase, sharedTemporal } from '../../support/servers/servers.js';
import { eventually } from '../../support/wait.js';

const [db, temporal] = [sharedDatabase(), sharedTemporal()];

const listed = (courier, shape) =>
  eventually(async () => expect(await courier.stops()).toMatchObject(shape));
const resolve = (grill, order, choice) =>
  grill.admin.post(`/v1/orders/${order.id}/delivery/resolve`, { choice });

async function onTheWay(grill, more?) {
  const [courier, order] = [await grill.hire(), await grill.cooked('ready', more)];
  await listed(courier, [{ status: 'waiting' }]);
  for (const action of ['claim', 'pick_up']) await must(courier.tap(order, action));
  return { courier, order };
}

test('an address out of reach is refused before any charge', async () => {
  const grill = await deliverer();
  const { body } = await grill.checkOut(
    { burger: 1 },
    { ...TO_THE_DOOR, address: { ...NEARBY, lat: 51.6 } },
  );
  expect(body.code).toBe('outside_delivery_zone');
  expect(await grill.list('orders')).toEqual([]);
});

test('of five couriers at once one gets it, and only that one sees the address', async () => {
  const grill = await deliverer();
  const couriers = await Promise.all([1, 2, 3, 4, 5].map(() => grill.hire()));
  const order = await grill.cooked('accept');
  await listed(couriers[0], [{ zone: 'Town centre', guest: null, isReady: false }]);

  const answers = await Promise.all(couriers.map((courier) => courier.tap(order, 'claim')));

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409]);
  const winner = couriers[answers.findIndex(({ status }) => status === 200)];
  expect((await Promise.all(couriers.map((courier) => courier.stops()))).flat()).toMatchObject([
    { guest: { address: NEARBY } },
  ]);
  expect((await winner.tap(order, 'pick_up')).body.detail).toContain('not bumped');
  await must(grill.admin.post(`/v1/orders/${order.id}/cancel`));
  expect(await grill.read(order)).toMatchObject({ delivery: { status: 'cancelled' } });
  expect([await winner.stops(), (await winner.tap(order, 'release')).body.code]).toEqual([
    [],
    'too_late',
  ]);
});

test('a courier can claim an order from the moment that it is accepted', async () => {
  const grill = await deliverer();
  const [courier, tablet] = [await grill.hire(), await grill.tablet()];
  const claimAtOnce = async (order) => {
    for (const deadline = Date.now() + 30_000; Date.now() < deadline;) {
      const { status } = await courier.tap(order, 'claim');
      if (status !== 409) return status;
    }
    return 409;
  };

  for (let round = 0; round < 5; round++) {
    const order = await grill.place({ burger: 1 }, TO_THE_DOOR);
    const [status] = await Promise.all([claimAtOnce(order), tablet.signal(order, 'accept')]);
    expect(status).toBe(200);
  }
});

test('cash and the code are needed at the door; a repeat counts once, and no address enters a history', async () => {
  const grill = await deliverer({ guestsMayPayCash: true });
  const { courier, order } = await onTheWay(grill, { payments: [{ method: 'cash' }] });
  await must(courier.post(`/v1/deliveries/${order.id}/positions`, { lat: 51.511, lng: -0.13 }));
  const { code, ...progress } = await grill.progress(order);

  expect(progress).toMatchObject({ courier: 'Test', position: { metersAway: 1001 } });
  expect((await grill.admin.post(`/v1/orders/${order.id}/cancel`)).body.code).toBe('too_late');
  expect((await courier.tap(order, 'deliver', { code })).body.code).toBe('unpaid');
  expect((await courier.tap(order, 'deliver', { code: 'none', cash: 1200 })).body.field).toBe(
    'code',
  );
  for (let round = 0; round < 2; round++)
    await must(courier.tap(order, 'deliver', { id: 'door', code, cash: 1200 }));

  expect(await grill.settled(order)).toMatchObject({
    status: 'COMPLETED',
    cashTaken: 1200,
    delivery: { status: 'delivered' },
  });
  expect(await grill.problems()).toEqual([]);
  const events = await db
    .collection('outbox')
    .find({ 'envelope.payload.orderId': order.id, 'envelope.event_type': /^delivery/ })
    .sort({ at: 1 })
    .toArray();
  expect(events.map(({ envelope }) => envelope.payload.to ?? envelope.event_type)).toEqual([
    'delivery.created',
    'assigned',
    'on_the_way',
    'delivered',
  ]);
  for (const kind of ['order', 'delivery']) {
    const { events } = await temporal.workflow.getHandle(`${kind}-${order.id}`).fetchHistory();
    const payloads = JSON.stringify(events, (key, value) =>
      key === 'data'
        ? Buffer.from(
            typeof value === 'string' ? value : Object.values(value.data ?? value),
            'base64',
          ).toString()
        : value,
    );
    expect([payloads.includes('travelMs'), /Private Lane|51\.52|900123/.test(payloads)]).toEqual([
      true,
      false,
    ]);
  }
});

test('guessing the code is cut short', async () => {
  const { courier, order } = await onTheWay(await deliverer());
  const statuses = [];
  for (let count = 0; count < 6; count++)
    statuses.push((await courier.tap(order, 'deliver', { code: 'none' })).status);
  expect(statuses).toEqual([409, 409, 409, 409, 409, 429]);
});

test('food that comes back is collected, and its fee is refunded', async () => {
  const grill = await deliverer();
  const { courier, order } = await onTheWay(grill);
  expect((await resolve(grill, order, 'pickup')).status).toBe(409);

  await must(courier.tap(order, 'report', { problem: 'no_answer' }));
  await eventually(async () =>
    expect(await grill.list('cases')).toMatchObject([{ kind: 'delivery_failed' }]),
  );
  for (let round = 0; round < 2; round++)
    expect(await must(resolve(grill, order, 'pickup'))).toMatchObject({
      type: 'pickup',
      status: 'READY_FOR_PICKUP',
    });
  await (await grill.tablet()).signal(order, 'hand_over');

  await grill.becomes(order, { status: 'COMPLETED', payment: { captured: 1200, refunded: 200 } });
  expect([await grill.list('cases'), await grill.problems()]).toEqual([[], []]);
});

test("the simulator's couriers take deliveries to the door", async () => {
  const grill = await deliverer({ patties: 500 });
  const pace = { acceptSeconds: 0, startSeconds: 0, cookSeconds: 0, collectSeconds: 0 };

  await simulate(
    { url: SHARED.url, token: await tokenFor('admin') },
    {
      locationId: grill.id,
      seed: 9,
      count: 12,
      arriveSeconds: 0,
      pace,
      closingTime: new AbortController().signal,
    },
  );

  const delivered = (await grill.list('orders')).filter(
    ({ type, status }) => type === 'delivery' && status === 'COMPLETED',
  );
  expect(new Set(delivered.map(({ delivery }) => delivery.status))).toEqual(new Set(['delivered']));
  expect(await grill.problems()).toEqual([]);
});
