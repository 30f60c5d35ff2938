import { decodeJwt } from 'jose';
import { jobIdIn, openDoorDash } from '../../../providers/delivery/doordash.js';
import { startDoorDash } from '../../support/stand-ins/doordash.js';
import { serveJson } from '../../support/stand-ins/json-server.js';

const guest = {
  name: 'Test Guest',
  phone: '(415) 555-0134',
  address: { text: '12 Elm St, San Francisco', postcode: '94103', lat: 37.77, lng: -122.41 },
};
const job = {
  id: 'order-1',
  orderNumber: 42,
  pickup: {
    name: 'Grill',
    address: '1 Main St, San Francisco',
    phone: '+1 415 555 0100',
    at: Date.parse('2030-01-01T18:00Z'),
  },
  dropoff: guest,
  currency: 'USD',
  value: 2_400,
  tip: 300,
};
const dropped = (reason) => ({ status: 'dropped', reason, expectedAt: null, trackingUrl: null });

let doorDash;
let couriers;
beforeEach(async () => {
  doorDash = await startDoorDash();
  couriers = openDoorDash(doorDash.env);
});
afterEach(() => doorDash.stop());

async function bookAndAdvance(...steps) {
  await couriers.book(job);
  for (const step of steps) await doorDash.advance(job.id, step);
}

test('it is off without keys, and names a key that is missing', () => {
  expect(openDoorDash({})).toBeNull();
  for (const name of ['DOORDASH_DEVELOPER_ID', 'DOORDASH_KEY_ID', 'DOORDASH_SIGNING_SECRET']) {
    expect(() => openDoorDash({ ...doorDash.env, [name]: undefined })).toThrow(`${name} must be`);
  }
});

test('a booking tells DoorDash where, when and for whom, under a short-lived token', async () => {
  const booking = await couriers.book(job);

  const [delivery] = doorDash.deliveries();
  expect(booking).toEqual({
    status: 'waiting',
    reason: null,
    expectedAt: Date.parse('2030-01-01T18:20Z'),
    trackingUrl: delivery.tracking_url,
    supportId: delivery.support_reference,
  });
  expect(delivery).toMatchObject({
    external_delivery_id: 'order-1',
    pickup_phone_number: '+14155550100',
    pickup_reference_tag: '42',
    pickup_time: '2030-01-01T18:00:00.000Z',
    dropoff_address: '12 Elm St, San Francisco, 94103',
    dropoff_location: { lat: 37.77, lng: -122.41 },
    dropoff_phone_number: '+14155550134',
    dropoff_contact_send_notifications: false,
    order_value: 2_400,
    tip: 300,
  });
  const { iat, exp } = decodeJwt(doorDash.calls()[0].headers.authorization.split(' ')[1]);
  expect(exp - iat).toBeLessThanOrEqual(1_800);
});

test('a name goes without the signs that DoorDash refuses, and its guest is texted if they asked', async () => {
  await couriers.book({ ...job, dropoff: { ...guest, name: 'Sam & Jo #2', wantsTexts: true } });

  expect(doorDash.deliveries()).toMatchObject([
    {
      dropoff_contact_given_name: 'Sam',
      dropoff_contact_family_name: 'Jo 2',
      dropoff_contact_send_notifications: true,
    },
  ]);
});

test.each([
  ['+61 2 5550 1234', '0491 570 156', '+61491570156'],
  ['+1 415 555 0100', '011 44 20 7946 0000', '+442079460000'],
  [null, '+1 415 555 0134', '+14155550134'],
  [null, '415 555 0134', undefined],
  ['+1 415 555 0100', '555', undefined],
  ['+1 415 555 0100', undefined, undefined],
])('beside the phone %s, a guest on %s is called on %s', async (restaurant, phone, sent) => {
  const pickup = { ...job.pickup, phone: restaurant };
  const { reason } = await couriers.book({ ...job, pickup, dropoff: { ...guest, phone } });
  expect(doorDash.deliveries()[0]?.dropoff_phone_number).toBe(sent);
  expect(reason).toBe(sent ? null : 'invalid_dropoff_phone_number');
});

test.each([
  ['distance_too_long', 'distance_too_long'],
  ['invalid_dropoff_address', 'invalid_dropoff_address'],
  ['Nobody goes to 12 Elm St', 'invalid_delivery_parameters'],
])('the refusal "%s" drops the booking with a code', async (refusal, reason) => {
  doorDash.refuseNext(refusal);
  expect(await couriers.book(job)).toEqual(dropped(reason));
  expect(await couriers.find(job.id)).toBeNull();
});

test.each(['lost_answer', 'error_after'])('after %s, booking again adds none', async (fault) => {
  doorDash.failNext(fault);
  await expect(couriers.book(job)).rejects.toThrow('DoorDash');
  await doorDash.advance(job.id, 'assigned');
  expect(await couriers.book(job)).toMatchObject({ status: 'assigned' });
  expect(doorDash.deliveries()).toHaveLength(1);
});

test('a repeat that is refused for its time still finds the first booking', async () => {
  await couriers.book(job);
  doorDash.refuseNext('outside_of_delivery_time');
  expect(await couriers.book(job)).toMatchObject({ status: 'waiting' });
});

test.each([
  [['assigned'], 'assigned', null, false],
  [['picked_up'], 'on_the_way', null, false],
  [['delivered'], 'delivered', null, false],
  [['assigned', 'cancelled'], 'dropped', 'failed_to_pickup', true],
  [['picked_up', 'cancelled'], 'failed', 'failed_to_deliver', false],
  [['returned'], 'failed', 'returned', false],
])('after %j a job is %s, and cancelling leaves it so', async (steps, status, reason, isOff) => {
  await bookAndAdvance(...steps);
  expect(await couriers.cancel(job.id)).toBe(isOff);
  expect(await couriers.find(job.id)).toMatchObject({ status, reason });
});

test('cancelling is safe before booking, and after its answer was lost', async () => {
  expect(await couriers.cancel(job.id)).toBe(true);
  await couriers.book(job);
  doorDash.failNext('lost_answer');
  await expect(couriers.cancel(job.id)).rejects.toThrow('no readable answer');
  expect(await couriers.cancel(job.id)).toBe(true);
  expect(await couriers.find(job.id)).toEqual(dropped('cancelled_by_creator'));
});

test('a delivery that is still being created is neither refused nor beyond cancelling', async () => {
  const answers = {
    POST: { status: 409, body: { code: 'duplicate_delivery_id' } },
    GET: { status: 404, body: { code: 'unknown_delivery_id' } },
    PUT: {
      status: 409,
      body: { code: 'cancel_not_allowed', reason: 'delivery_creation_in_progress' },
    },
  };
  const busy = await serveJson(({ method }) => answers[method], {});
  try {
    couriers = openDoorDash({ ...doorDash.env, DOORDASH_API_BASE: busy.url });
    await expect(couriers.book(job)).rejects.toThrow('409');
    answers.GET = { status: 200, body: { delivery_status: 'created' } };
    await expect(couriers.cancel(job.id)).rejects.toThrow('409');
  } finally {
    await busy.stop();
  }
});

test.each([
  ['outage', 503],
  ['rate_limit', 429],
])('%s is thrown, and quotes nothing', async (fault, status) => {
  doorDash.failNext(fault);
  await expect(couriers.book(job)).rejects.toEqual(
    new Error(`DoorDash answered ${status} when asked to book a courier.`),
  );
});

test.each(['DEVELOPER_ID', 'KEY_ID', 'SIGNING_SECRET'])('a wrong %s is thrown', async (name) => {
  couriers = openDoorDash({ ...doorDash.env, [`DOORDASH_${name}`]: 'wrong'.repeat(9) });
  await expect(couriers.book(job)).rejects.toEqual(
    new Error('DoorDash answered 401 when asked to book a courier. Check its keys and settings.'),
  );
});

test('a wrong base address is not taken for a job that was never booked', async () => {
  couriers = openDoorDash({ ...doorDash.env, DOORDASH_API_BASE: `${doorDash.url}/v1` });
  await expect(couriers.book(job)).rejects.toThrow('404');
  await expect(couriers.find(job.id)).rejects.toThrow('404');
  await expect(couriers.cancel(job.id)).rejects.toThrow('404');
});

test('a follow-up that hangs ends the call', async () => {
  await couriers.book(job);
  doorDash.failNext('slow', '^GET', { until: new Promise(() => undefined) });
  await expect(openDoorDash(doorDash.env, 200).book(job)).rejects.toThrow('no readable answer');
});

test.each(['http://example.com/t', 'javascript:void 0', 7])('%s is no link', async (link) => {
  await couriers.book(job);
  doorDash.amend(job.id, { tracking_url: link, dropoff_time_estimated: 'soon' });
  expect(await couriers.find(job.id)).toMatchObject({ trackingUrl: null, expectedAt: null });
});

test('a status that is not known is not guessed at', async () => {
  await couriers.book(job);
  doorDash.amend(job.id, { delivery_status: 'paused' });
  await expect(couriers.find(job.id)).rejects.toThrow('no delivery status');
});

test('a webhook names its job, whatever is in the id, and is tried three times', async () => {
  const id = 'café/order:7~2';
  const receiver = await serveJson(() => ({ status: 200, body: {} }), {});
  try {
    doorDash.sendWebhooksTo(receiver.url);
    await couriers.book({ ...job, id });
    receiver.failNext('outage');
    receiver.failNext('outage');
    expect(await doorDash.advance(id, 'assigned')).toBe(true);
    expect(receiver.calls().map(({ body }) => jobIdIn(JSON.parse(body)))).toEqual([id, id, id]);
    expect(await couriers.find(id)).toMatchObject({ status: 'assigned' });
  } finally {
    await receiver.stop();
  }
});

test.each([undefined, 7, '', 'a/b', '~FF', 'a'.repeat(257)])('bad id %# names no job', (id) => {
  expect(jobIdIn({ external_delivery_id: id })).toBeNull();
  expect(jobIdIn(id)).toBeNull();
});
